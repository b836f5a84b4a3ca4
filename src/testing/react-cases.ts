// What an `observer` may give React to show. Each build of each version of React runs these.

import {
	Children,
	createContext,
	Fragment,
	forwardRef,
	createElement as h,
	memo,
	StrictMode,
	Suspense,
	useEffect,
	useMemo,
	useState,
} from 'react'
import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { live } from '../live'
import { observer, useSnapshot, useValue } from '../react'
import { atomic, derived, reactive, signal } from '../reactive'

class Money {
	cents = 1
	toString() {
		return `${this.cents}c`
	}
}

class Style {
	color = 'red'
}

function createState() {
	const price = new Money()
	const state = reactive({
		list: ['a'],
		grid: [['a']],
		set: new Set(['a']),
		rows: [{ id: 1, title: 'a' }],
		style: { color: 'red' },
		classStyle: new Style(),
		html: { __html: 'a' },
		price,
		prices: [price],
	})
	const color = signal('red')
	const write = () => {
		state.list.push('b')
		state.grid[0].push('b')
		state.set.add('b')
		state.rows[0].title = 'ab'
		state.style.color = state.classStyle.color = color.value = 'blue'
		state.html.__html = 'ab'
		state.price.cents++
	}
	return { ...state, color, view: live(state.list), write }
}

const Plain = ({ children, header }) => h('p', null, header, children)
const Memoised = memo(Plain)
const Counting = ({ children }) => h('p', null, Children.toArray(children))
const Observing = observer(({ children }) => h('p', null, children))
const Context = createContext(0)
const never = new Promise(() => {})
const Stuck = () => {
	throw never
}

const OwnsByMemo = observer(({ list }) => {
	const view = useMemo(() => live(list).filter(Boolean), [list])
	return h('p', null, view)
})

const OwnsByEffect = observer(({ list }) => {
	const [view, setView] = useState(undefined)
	useEffect(() => {
		const source = live(list)
		const kept = source.filter(Boolean)
		setView(kept)
		return () => {
			setView(undefined)
			kept.dispose()
			source.dispose()
		}
	}, [list])
	return h('p', null, view)
})

function* itemsOf(list) {
	yield* list
}

const p = (...children) => h('p', null, ...children)
const b = (text) => h('b', { key: text }, text)
const TEXT = ['<p>a</p>', '<p>ab</p>']
const BOLD = ['<p><b>a</b></p>', '<p><b>a</b><b>b</b></p>']
const STYLE = ['<p style="color: red;"></p>', '<p style="color: blue;"></p>']
const INNER_STYLE = STYLE.map((html) => `<p>${html.replace(/\bp\b/g, 'i')}</p>`)
const COLOR = ['<p>red</p>', '<p>blue</p>']
const title = (...texts) => texts.map((text) => `<p title="${text}"></p>`)

/** By name: the render, and the page before and after the writes. */
export const cases = {
	'an array': [(s) => p(s.list), TEXT],
	'an array among other children': [(s) => p('', s.list, null), TEXT],
	'an array in an array': [(s) => p(s.grid), TEXT],
	'an array in an ordinary Set': [(s) => p(new Set([s.list])), TEXT],
	'an array as the result': [(s) => s.list, ['a', 'ab']],
	'a Set': [(s) => p(s.set), TEXT],
	'an iterable that reads state': [(s) => p({ [Symbol.iterator]: () => itemsOf(s.list) }), TEXT],
	'a view': [(s) => p(s.view), TEXT],
	'a view as the result': [(s) => s.view, ['a', 'ab']],
	'a view mapped in the render': [(s) => p(s.view.map(b)), BOLD],
	'a view whose callback reads': [(s) => p(live(s.rows).map((row) => row.title)), TEXT],
	'a view of elements with state in them': [
		(s) => p(live(s.rows).map(({ id }) => h('i', { key: id, style: s.style }))),
		INNER_STYLE,
	],
	'a signal': [(s) => p(s.color), COLOR],
	'a derived value': [(s) => p(derived(() => s.list)), TEXT],
	'a fragment': [(s) => p(h(Fragment, null, h(Fragment, null, s.list))), TEXT],
	'a provider': [(s) => p(h(Context.Provider, { value: 1 }, s.view)), TEXT],
	'a fallback': [(s) => p(h(Suspense, { fallback: s.list }, h(Stuck))), TEXT],
	'a portal': [(s, aside) => createPortal(p(s.list), aside), TEXT],
	'a style': [(s) => h('p', { style: s.style }), STYLE],
	'a style that is an instance': [(s) => h('p', { style: s.classStyle }), STYLE],
	'a signal in a style': [(s) => h('p', { style: { color: s.color } }), STYLE],
	'a derived style': [(s) => h('p', { style: derived(() => s.style) }), STYLE],
	'inner HTML': [(s) => h('p', { dangerouslySetInnerHTML: s.html }), TEXT],
	'an array as an attribute': [(s) => h('p', { title: s.grid }), title('a', 'a,b')],
	'a view as an attribute': [(s) => h('p', { title: s.view }), title('a', 'a,b')],
	'a signal as an attribute': [(s) => h('p', { title: s.color }), title('red', 'blue')],
	'an instance as an attribute': [(s) => h('p', { title: s.price }), title('1c', '2c')],
	'instances in an attribute': [(s) => h('p', { title: s.prices }), title('1c', '2c')],
	'an array given to a custom element': [
		(s) => h('x-list', { items: s.list }),
		['<x-list items="a"></x-list>', '<x-list items="a,b"></x-list>'],
	],
	'the children of a component': [(s) => h(Plain, null, s.list), TEXT],
	'the children of a memo': [(s) => h(Memoised, null, s.view), TEXT],
	'the children of an observer': [(s) => h(Observing, null, s.set), TEXT],
	'children that a component lists': [(s) => h(Counting, null, s.view.map(b)), BOLD],
	'an element given to a component': [
		(s) => h(Memoised, { header: h('i', { style: s.style }) }),
		INNER_STYLE,
	],
	'elements given to a component': [
		(s) => h(Plain, { header: [h('i', { key: 1, style: s.style })] }),
		INNER_STYLE,
	],
	'a forwarded ref': [
		(s) => h(useMemo(() => observer(forwardRef((_, ref) => h('p', { ref }, s.list))), [s])),
		TEXT,
	],
	useSnapshot: [(s) => h('p', { style: useSnapshot(s.style) }), STYLE],
	useValue: [(s) => p(useValue(s.view).join('')), TEXT],
	'a view owned through useMemo': [(s) => h(OwnsByMemo, { list: s.list }), TEXT],
	'a view owned through an effect': [(s) => h(OwnsByEffect, { list: s.list }), TEXT],
}

/** The page before and after the writes, under StrictMode. */
export async function pagesOf(render): Promise<string[]> {
	const state = createState()
	const [main, aside] = [document.createElement('div'), document.createElement('div')]
	const root = createRoot(main)
	const pageAfter = async (step) => {
		flushSync(step)
		await new Promise((resolve) => setTimeout(resolve))
		return main.innerHTML + aside.innerHTML
	}
	const Show = observer(() => render(state, aside))
	try {
		return [
			await pageAfter(() => root.render(h(StrictMode, null, h(Show)))),
			await pageAfter(() => atomic(state.write)),
		]
	} finally {
		root.unmount()
	}
}
