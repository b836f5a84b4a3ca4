import { afterEach, expect, it, describe as suite, vi } from 'vitest'
import { atomic, computed, effect, isReactive, reactive, unwrap, watch } from '../reactive'
import { cached, debounce, deprecated, describe, isCached, throttle } from '.'

afterEach(() => {
	vi.useRealTimers()
	vi.restoreAllMocks()
})

function record(read) {
	const seen = []
	effect(() => void seen.push(read()))
	return seen
}

it('caches once for the proxy and the raw instance', () => {
	let runs = 0
	@reactive
	class Report {
		n = 1
		@cached get summary() {
			runs++
			return { n: this.n }
		}
	}
	const report = new Report()
	const seen = record(() => report.summary)
	expect([seen.length, seen[0] === report.summary]).toEqual([1, true])
	report.n = 2
	expect([report.summary.n, unwrap(report).summary.n, runs]).toEqual([1, 1, 1])
	expect([isCached(report, 'summary'), Object.keys(report)]).toEqual([true, ['n']])
	expect(computed(() => new Report().summary.n)).toBe(1)
})

it('shares timers between the constructor and later calls, and notifies from them', () => {
	vi.useFakeTimers()
	@reactive
	class Box {
		text = ''
		top = 0
		constructor() {
			this.search('first')
			this.scroll(1)
		}
		@debounce(10) @atomic search(text) {
			this.text = 'partial'
			this.text = text
		}
		@throttle(10) scroll(top) {
			this.top = top
		}
	}
	const box = new Box()
	const [texts, tops] = [record(() => box.text), record(() => box.top)]
	box.search('second')
	box.scroll(2)
	box.scroll(3)
	vi.runAllTimers()
	expect([texts, tops]).toEqual([
		['', 'second'],
		[1, 3],
	])
})

it('wakes no watcher by starting a timer or filling a cache', () => {
	vi.useFakeTimers()
	@reactive
	class Box {
		@debounce(10) save() {}
		@cached get one() {
			return 1
		}
	}
	const [box, changed] = [new Box(), vi.fn()]
	watch(box, changed, { deep: true })
	const keys = record(() => Object.keys(box))
	box.save()
	expect(box.one).toBe(1)
	expect([changed.mock.calls.length, keys.length]).toEqual([0, 1])
})

suite.each([
	['inside', (decorate, Base) => reactive(decorate(Base))],
	['outside', (decorate, Base) => decorate(reactive(Base))],
])('a class decorator %s @reactive', (_, combine) => {
	class Open {
		a = 1
		b = 1
	}
	class Private {
		#step = 1
		a = this.#step
		b = 1
	}

	suite.each([Open, Private])('on %o', (Base) => {
		it('hides a field, which stays tracked', () => {
			const warn = vi.spyOn(console, 'warn')
			const row = new (combine(describe({ enumerable: false })('a'), Base))()
			const seen = record(() => row.a)
			row.a = 2
			expect([isReactive(row), Object.keys(row), seen]).toEqual([true, ['b'], [1, 2]])
			expect(warn).not.toHaveBeenCalled()
		})

		it('locks a field', () => {
			const row = new (combine(describe({ writable: false, configurable: false })('a'), Base))()
			const seen = record(() => row.a + row.b)
			expect([Reflect.set(row, 'a', 2), Reflect.deleteProperty(row, 'a')]).toEqual([false, false])
			row.b = 2
			expect(seen).toEqual([2, 3])
		})

		it('warns of deprecation, and of nothing else', () => {
			const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
			const row = new (combine(deprecated, Base))()
			const seen = record(() => row.a)
			row.a = 2
			expect(seen).toEqual([1, 2])
			expect(warn.mock.calls).toEqual([[`${Base.name}.constructor is deprecated`]])
		})
	})
})
