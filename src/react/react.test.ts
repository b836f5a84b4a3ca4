// @vitest-environment jsdom
import {
	act,
	Component,
	createRef,
	forwardRef,
	createElement as h,
	memo,
	StrictMode,
	Suspense,
	startTransition,
	useLayoutEffect,
	useState,
} from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot, type Root } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { trace } from '../debug'
import { live } from '../live'
import { atomic, derived, effect, reactive, reactiveOptions, signal } from '../reactive'
import { forbidComplaints } from '../testing/complaints'
import { isWatched } from '../testing/watched'
import { observer, useSnapshot, useValue } from '.'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const complaints = forbidComplaints()

function mount(element) {
	const container = document.createElement('div')
	const root = createRoot(container)
	const render = (next) => act(() => root.render(next))
	render(element)
	onTestFinished(() => act(() => root.unmount()))
	return { root, render, text: () => container.textContent }
}

const change = (write) => act(() => void write())
const set = (target, value) => change(() => Object.assign(target, { value }))
const never = new Promise(() => {})

class Boundary extends Component {
	state = { error: undefined }
	static getDerivedStateFromError = (error) => ({ error })
	render = () => this.state.error?.message ?? this.props.children
}

describe.each([
	['observer', (read, draw = String) => observer((props) => draw(read(props), props))],
	[
		'useValue',
		(read, draw = String) =>
			(props) =>
				draw(
					useValue(() => read(props)),
					props,
				),
	],
])('%s', (_, reader) => {
	it('renders once for each change to what it read, and not otherwise', () => {
		const state = reactive({ on: true, a: 1, b: 10 })
		const draw = vi.fn(String)
		const { text } = mount(h(reader(() => (state.on ? state.a : state.b), draw)))
		change(() => state.b++)
		change(() => state.a++)
		change(() => atomic(() => [state.a++, state.a--]))
		change(() => Object.assign(state, { on: false }))
		change(() => state.a++)
		change(() => state.b++)
		expect(draw.mock.calls.map(([value]) => value)).toEqual([1, 2, 11, 12])
		expect(text()).toBe('12')
	})

	it('follows its props, and lets go under StrictMode', () => {
		const [a, b] = [signal('a'), signal('b')]
		const Show = reader(({ of }) => of.value)
		const { text, render } = mount(h(StrictMode, null, h(Show, { of: a })))
		set(a, 'A')
		expect(text()).toBe('A')
		render(h(StrictMode, null, h(Show, { of: b })))
		set(b, 'B')
		expect([text(), isWatched(a), isWatched(b)]).toEqual(['B', false, true])
		render(null)
		expect(isWatched(b)).toBe(false)
	})

	it('subscribes nothing in a render that suspends and is abandoned', async () => {
		const name = signal('a')
		const Stuck = reader(
			() => name.value,
			() => {
				throw never
			},
		)
		const { text, root } = mount(null)
		await act(async () => root.render(h(Suspense, { fallback: 'wait' }, h(Stuck))))
		expect([text(), isWatched(name)]).toEqual(['wait', false])
	})

	it('keeps the screen live while a transition is suspended', async () => {
		const [a, b] = [signal('a'), signal('b')]
		const Show = reader(
			({ of }) => of.value,
			(value) => {
				if (value === 'b') throw never
				return value
			},
		)
		const page = (of) => h(Suspense, { fallback: 'wait' }, h(Show, { of }))
		const { text, root } = mount(page(a))
		await act(async () => startTransition(() => root.render(page(b))))
		await act(async () => Object.assign(a, { value: 'A' }))
		expect([text(), isWatched(b)]).toEqual(['A', false])
	})

	it('leaves a fallback when the state moves on', async () => {
		const id = signal(1)
		const Show = reader(
			() => id.value,
			(value) => {
				if (value === 2) throw never
				return value
			},
		)
		const { text } = mount(h(Suspense, { fallback: 'wait' }, h(Show)))
		await act(async () => id.value++)
		expect(text()).toBe('wait')
		await act(async () => id.value++)
		expect(text()).toBe('3')
	})

	it('commits no torn screen when state changes in the middle of a transition', async () => {
		const count = signal(0)
		const Show = reader(() => count.value)
		const screens = []
		const Write = () => {
			count.value = 1
			return null
		}
		const Page = () => {
			useLayoutEffect(() => void screens.push(text()))
			return h('p', null, h(Show), h(Write), h(Show))
		}
		const { text, root } = mount(null)
		await act(async () => startTransition(() => root.render(h(Page))))
		expect(screens).toEqual(['11'])
	})

	it('sees a write made between the render and the subscription', () => {
		const state = reactive({ list: [1] })
		const Write = () => useLayoutEffect(() => void state.list.push(2), [])
		const { text } = mount(h('p', null, h(reader(() => state.list.join())), h(Write)))
		expect(text()).toBe('1,2')
	})

	it('renders on a server with no subscription, and hydrates', () => {
		const name = signal('Ada')
		const Show = reader(() => name.value)
		const container = document.createElement('div')
		container.innerHTML = renderToString(h(Show))
		expect([container.textContent, isWatched(name)]).toEqual(['Ada', false])
		let root: Root
		act(() => {
			root = hydrateRoot(container, h(Show))
		})
		set(name, 'Grace')
		expect(container.textContent).toBe('Grace')
		act(() => root.unmount())
	})

	it('is neither tracked nor owned by the effect that mounts it', () => {
		const count = signal(0)
		const Show = reader(() => count.value)
		const { text, root } = mount(null)
		const draw = vi.fn(() => flushSync(() => root.render(h(Show))))
		let stop: () => void
		act(() => {
			stop = effect(draw)
		})
		set(count, 1)
		stop()
		set(count, 2)
		expect([text(), draw.mock.calls.length]).toEqual(['2', 1])
	})

	it('gives an error to the boundary, not to the writer', () => {
		const count = signal(0)
		const checked = derived(() => {
			if (count.value) throw new Error('too many')
			return 'fine'
		})
		const { text } = mount(h(Boundary, null, h(reader(() => checked.value))))
		set(count, 1)
		expect([text(), isWatched(count)]).toEqual(['too many', false])
		complaints.length = 0
	})

	it('follows a view, and sleeps through an edit outside it', () => {
		const numbers = reactive([3, 1, 2])
		const least = live(numbers).sort().slice(0, 2)
		const draw = vi.fn(String)
		mount(h(reader(() => least.value, draw)))
		change(() => numbers.push(9))
		change(() => numbers.push(0))
		expect(draw.mock.results.map(({ value }) => value)).toEqual(['1,2', '0,1'])
	})
})

describe('observer', () => {
	it('is memoised on its props', () => {
		const draw = vi.fn(({ n }) => n)
		const Show = observer(draw)
		const { render } = mount(h(Show, { n: 1 }))
		render(h(Show, { n: 1 }))
		render(h(Show, { n: 2 }))
		expect(draw).toHaveBeenCalledTimes(2)
	})

	it('leaves alone the effects of a store made while rendering', () => {
		const count = signal(0)
		const seen = []
		const Show = observer(() => {
			useState(() => effect(() => void seen.push(count.value)))
			return count.value
		})
		mount(h(Show))
		set(count, 1)
		set(count, 2)
		expect(seen).toEqual([0, 1, 2])
	})

	it('is traced by a display name that it was given later', () => {
		const count = signal(0)
		const Show = observer(() => count.value)
		Show.displayName = 'Late'
		mount(h(Show))
		const names = []
		onTestFinished(trace(({ name }) => void names.push(name)))
		set(count, 1)
		expect(names).toEqual(['Late'])
	})

	it('takes forwardRef, and keeps names and statics', () => {
		const label = signal('a')
		const Field = observer(forwardRef((_, ref) => h('b', { ref }, label.value)))
		const ref = createRef()
		mount(h(Field, { ref }))
		set(label, 'b')
		expect(ref.current.outerHTML).toBe('<b>b</b>')
		const Card = observer(Object.assign(function Card() {}, { Field }))
		expect([Card.type.name, Card.Field]).toEqual(['Card', Field])
	})

	it.each([undefined, 'div', Boundary, memo(() => null)])('refuses a non-function %#', (bad) => {
		expect(() => observer(bad)).toThrow('observer: expected a function component')
	})
})

describe('useValue', () => {
	it('takes a signal, a derived value and a view', () => {
		const count = signal(1)
		const sources = [count, derived(() => count.value * 2), live(() => [count.value, 0])]
		const { text } = mount(h(() => sources.map((source) => useValue(source)).join(' ')))
		set(count, 2)
		expect(text()).toBe('2 4 2,0')
	})

	it('names its effect after the getter', () => {
		const count = signal(1)
		const total = () => count.value
		const names = []
		reactiveOptions.enter = (fn) => names.push(fn.name)
		onTestFinished(() => void delete reactiveOptions.enter)
		mount(h(() => useValue(total) + useValue(count)))
		expect(names).toEqual(['useValue(total)', 'useValue'])
	})

	it('does not loop on an inline getter that returns a fresh object', () => {
		const count = signal(1)
		const Show = vi.fn(() => useValue(() => ({ count: count.value })).count)
		const { text } = mount(h(Show))
		set(count, 2)
		expect([text(), Show.mock.calls.length]).toEqual(['2', 2])
	})

	it.each([undefined, 1, {}])('refuses %o', (bad) => {
		expect(() => useValue(bad)).toThrow('useValue: expected a getter')
	})
})

describe('useSnapshot', () => {
	it('renders once for a change at any depth, and a memo skips the parts that stay', () => {
		const state = reactive({ rows: [{ n: 1 }, { n: 2 }] })
		const draw = vi.fn(({ row }) => row.n)
		const Row = memo(draw)
		const List = vi.fn(() => useSnapshot(state).rows.map((row, key) => h(Row, { key, row })))
		const { text } = mount(h(List))
		change(() => state.rows[1].n++)
		change(() => atomic(() => [state.rows[0].n++, state.rows[0].n--]))
		expect([text(), List.mock.calls.length, draw.mock.calls.length]).toEqual(['13', 2, 3])
	})

	it('follows the state that it is given now, and lets go under StrictMode', () => {
		const [a, b] = [signal('a'), signal('b')]
		const Show = ({ of }) => useSnapshot(of)?.name ?? 'none'
		const page = (of) => h(StrictMode, null, h(Show, { of }))
		const { text, render } = mount(page(reactive({ name: a })))
		render(page(reactive({ name: b })))
		set(b, 'B')
		expect([text(), isWatched(a)]).toEqual(['B', false])
		render(page(undefined))
		expect([text(), isWatched(b)]).toEqual(['none', false])
	})

	it('does not loop on a literal that holds state', () => {
		const list = reactive([1])
		const Show = vi.fn(() => useSnapshot({ list }).list.join())
		const { text } = mount(h(Show))
		change(() => list.push(2))
		expect([text(), Show.mock.calls.length]).toEqual(['1,2', 2])
	})

	it('renders on a server', () => {
		const state = reactive({ name: 'Ada' })
		expect(renderToString(h(() => useSnapshot(state).name))).toBe('Ada')
	})

	it('refuses a getter', () => {
		expect(() => useSnapshot(() => 1)).toThrow('useSnapshot: expected state')
	})
})
