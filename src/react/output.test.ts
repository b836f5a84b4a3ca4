// @vitest-environment jsdom
import { createContext, createRef, createElement as h, memo, useContext } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, it, onTestFinished, vi } from 'vitest'
import { live } from '../live'
import { isReactive, reactive, signal } from '../reactive'
import { forbidComplaints } from '../testing/complaints'
import { cases, pagesOf } from '../testing/react-cases'
import { isWatched } from '../testing/watched'
import { observer } from '.'

const complaints = forbidComplaints()

function show(render) {
	const container = document.createElement('div')
	const root = createRoot(container)
	flushSync(() => root.render(h(observer(render))))
	onTestFinished(() => root.unmount())
	return container
}

it.each(Object.entries(cases))('follows %s', async (_, [render, pages]) => {
	expect(await pagesOf(render)).toEqual(pages)
})

it('follows the value of a multiple select', () => {
	const chosen = reactive(['a'])
	const options = ['a', 'b'].map((name) => h('option', { key: name }, name))
	const page = show(() => h('select', { multiple: true, value: chosen, onChange() {} }, options))
	flushSync(() => chosen.splice(0, 1, 'b'))
	expect([...page.querySelectorAll('option')].map(({ selected }) => selected)).toEqual([
		false,
		true,
	])
})

it('follows an iterator, and shows it again in an element that is kept', () => {
	const map = reactive(new Map([[1, 'a']]))
	const suffix = signal('')
	const kept = h('i', null, new Set(['x']).values())
	const page = show(() => h('p', null, map.values(), kept, suffix.value))
	flushSync(() => map.set(2, 'b'))
	flushSync(() => Object.assign(suffix, { value: '!' }))
	expect(page.textContent).toBe('abx!')
})

customElements.define(
	'x-grid',
	class extends HTMLElement {
		rows = undefined
		player = undefined
	},
)

it('gives a custom element the same copy until the data changes', () => {
	const rows = reactive([{ tags: new Set([{ n: 1 }]), byId: new Map([[1, [1]]]) }])
	rows[0].all = rows
	const view = live(rows)
	const title = signal('a')
	const grid = show(() => h('x-grid', { rows: view, title })).firstChild
	const first = grid.rows
	flushSync(() => Object.assign(title, { value: 'b' }))
	expect(grid.title).toBe('b')
	expect(grid.rows).toBe(first)
	flushSync(() => [...rows[0].tags][0].n++)
	flushSync(() => rows[0].byId.get(1).push(2))
	const [row] = structuredClone(grid.rows)
	expect([[...row.tags], [...row.byId]]).toEqual([[{ n: 2 }], [[1, [1, 2]]]])
	expect(row.all[0]).toBe(row)
})

it('gives a custom element plain data, and instances as they are', () => {
	class Player {}
	const state = reactive({ rows: [{ n: 1 }], player: new Player() })
	const grid = show(() => h('x-grid', { rows: state.rows, player: state.player })).firstChild
	flushSync(() => state.rows[0].n++)
	expect([grid.rows, isReactive(grid.rows[0])]).toEqual([[{ n: 2 }], false])
	expect(grid.player).toBe(state.player)
})

it('hands state to components and providers as it is, and does not follow it', () => {
	const state = reactive({ list: ['a'], style: { color: 'red' } })
	const given = { ...state, view: live(state.list), children: signal(1) }
	const Context = createContext(undefined)
	let seen: object
	const Child = (props) => {
		seen = { ...props, provided: useContext(Context) }
		return null
	}
	const render = vi.fn(() => h(Context.Provider, { value: given.list }, h(Child, given)))
	show(render)
	flushSync(() => state.list.push('b'))
	for (const name in given) expect(seen[name]).toBe(given[name])
	expect(seen.provided).toBe(state.list)
	expect(render).toHaveBeenCalledTimes(1)
})

it('hands data as children to a component as it is', () => {
	const rows = reactive([{ id: 1 }])
	const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) }
	const all = [rows, live(rows), () => null, endless]
	const seen = []
	const Table = ({ children }) => void seen.push(children)
	show(() => all.map((data, key) => h(Table, { key }, data)))
	expect(seen.map((children) => all.indexOf(children))).toEqual([0, 1, 2, 3])
})

it('follows a list of text in the children of a component, which can still use it as a list', () => {
	const [list, set] = [reactive(['a']), reactive(new Set(['s']))]
	const view = live(list)
	const given = []
	const Box = memo(({ at, children }) => {
		given[at] = children
		return h('p', null, '|', children)
	})
	const page = show(() => [list, set, view].map((data, at) => h(Box, { key: at, at }, data)))
	flushSync(() => given[0].push('b'))
	flushSync(() => given[1].add('t'))
	flushSync(() => Object.assign(given[0], { 0: 'A' }))
	expect(page.textContent).toBe('|Ab|st|Ab')
	expect([[...list], given[1].size, given[2].value]).toEqual([['A', 'b'], 2, ['A', 'b']])
})

it('leaves a list to the observer that shows it', () => {
	const list = reactive(['a'])
	const Inner = observer(({ children }) => children)
	const outer = vi.fn(() => h(Inner, null, list))
	const page = show(outer)
	flushSync(() => list.push('b'))
	expect([page.textContent, outer.mock.calls.length]).toEqual(['ab', 1])
})

it('keeps elements with nothing reactive in them, so that React skips them', () => {
	const list = reactive(['a'])
	const Still = vi.fn(() => null)
	const kept = h('b', { style: { top: 0 } }, [h(Still, { key: 1, n: Number.NaN })])
	show(() => h('p', null, kept, list))
	flushSync(() => list.push('b'))
	expect(Still).toHaveBeenCalledTimes(1)
})

it('keeps the keys and refs of the elements that it copies', () => {
	const state = reactive({ ids: [1, 2], style: { top: 0 }, held: { current: null } })
	const ref = createRef()
	const item = (id) => h('i', { key: id, style: state.style, ref: id === 1 ? ref : state.held })
	const page = show(() => state.ids.map(item))
	const [first, second] = page.children
	flushSync(() => state.ids.reverse())
	expect(page.lastChild).toBe(first)
	expect(ref.current).toBe(first)
	expect(state.held.current).toBe(second)
})

it('leaves React to warn of a missing key', () => {
	const style = reactive({ top: 0 })
	show(() => h('section', null, [h('i', { style }), h('i', { style })]))
	expect(complaints[0][0]).toContain('unique "key"')
	complaints.length = 0
})

it('renders on a server with no subscription', () => {
	const name = signal('Ada')
	const style = reactive({ top: 0 })
	const html = renderToString(h(observer(() => h('p', { style }, name))))
	expect([html, isWatched(name)]).toEqual(['<p style="top:0">Ada</p>', false])
})
