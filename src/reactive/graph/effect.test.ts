import { afterEach, describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../testing/runs'
import {
	atomic,
	derived,
	effect,
	ReactiveError,
	reactiveOptions,
	scope,
	signal,
	untracked,
} from '..'

const defaults = { ...reactiveOptions, enter: undefined, leave: undefined, chain: undefined }
afterEach(() => void Object.assign(reactiveOptions, defaults))

const fail = (message) => {
	throw new Error(message)
}

describe('effect', () => {
	test('gets dep and its arguments, and stops by call or by Symbol.dispose', () => {
		const n = signal(0)
		const fn = vi.fn(() => n.value)
		const stop = effect(fn, 'a', 2)
		n.value++
		expect(fn).toHaveBeenLastCalledWith(expect.any(Function), 'a', 2)
		stop[Symbol.dispose]()
		n.value++
		stop()
		expect(fn).toHaveBeenCalledTimes(2)
	})

	test('the cleanup runs untracked, before each re-run and at stop', () => {
		const [n, other] = [signal(0), signal(0)]
		const log = []
		const stop = effect(() => {
			const seen = n.value
			log.push(`run ${seen}`)
			return () => log.push(`clean ${seen + other.value}`)
		})
		n.value++
		other.value = 10
		const outer = runsOf(stop)
		other.value = 20
		expect(log).toEqual(['run 0', 'clean 0', 'run 1', 'clean 11'])
		expect(outer).toHaveLength(1)
	})

	test('dep tracks after an await, and not once stopped; the promise is ignored', async () => {
		const n = signal(0)
		const seen = []
		const stop = effect(async (dep) => {
			await null
			seen.push(dep(() => n.value))
			return () => seen.push('cleanup')
		})
		await null
		n.value++
		stop()
		await null
		n.value++
		await null
		expect(seen).toEqual([0, 1])
	})

	test("the parent's cleanup runs first, then its children stop in order", () => {
		const n = signal(0)
		const log = []
		const stop = effect(() => {
			n.value
			effect(() => () => log.push('a'))
			untracked(() => effect(() => () => log.push('b')))
			return () => log.push('parent')
		})
		n.value++
		stop()
		expect(log).toEqual(['parent', 'a', 'b', 'parent', 'a', 'b'])
	})

	test('effects run in order of subscription, and a parent before its child', () => {
		const n = signal(0)
		const log = []
		effect(() => void log.push(`first ${n.value}`))
		effect(() => {
			scope(() => effect(() => void log.push(`child ${n.value}`)))
			log.push(`parent ${n.value}`)
		})
		effect(() => void log.push(`last ${n.value}`))
		log.length = 0
		n.value++
		expect(log).toEqual(['first 1', 'child 1', 'parent 1', 'last 1'])
	})

	test('two effects that share a function are two', () => {
		const n = signal(0)
		const fn = vi.fn(() => n.value)
		effect(fn)
		const stop = effect(fn)
		n.value++
		stop()
		n.value++
		expect(fn).toHaveBeenCalledTimes(5)
	})

	test('its own writes do not wake it, and are batched', () => {
		const [a, b] = [signal(0), signal(0)]
		const pairs = runsOf(() => `${a.value}${b.value}`)
		const runs = runsOf(() => [a.value++, b.value++])
		expect([runs.length, pairs]).toEqual([1, ['00', '11']])
		a.value = 0
		expect([runs.length, a.value]).toEqual([2, 1])
	})

	test('after its own write to a derived value, it compares with what it last saw', () => {
		const n = signal(0)
		const double = derived(() => n.value * 2)
		const seen = []
		effect(() => {
			if (seen.push(double.value) === 1) n.value = 1
		})
		n.value = 0
		expect(seen).toEqual([0])
		n.value = 2
		expect(seen).toEqual([0, 4])
	})
})

describe('errors', () => {
	test('the others still run, the writer gets the error, and the effect stays subscribed', () => {
		const n = signal(0)
		const failing = runsOf(() => (n.value === 1 ? fail('one') : n.value))
		const other = runsOf(() => n.value)
		expect(() => n.value++).toThrow('one')
		n.value++
		expect([failing, other]).toEqual([
			[0, 2],
			[0, 1, 2],
		])
	})

	test('several come as an AggregateError', () => {
		const n = signal(0)
		for (const message of 'ab') effect(() => n.value && fail(message))
		const write = vi.fn(() => n.value++)
		expect(write).toThrow(AggregateError)
		expect(write.mock.results[0].value.errors.map(String)).toEqual(['Error: a', 'Error: b'])
	})

	test('an effect whose first run throws is stopped, with its children', () => {
		const n = signal(0)
		let child = []
		const fn = vi.fn(() => {
			child = runsOf(() => n.value)
			fail(`at ${n.value}`)
		})
		expect(() => effect(fn)).toThrow('at 0')
		n.value++
		expect([fn.mock.calls.length, child]).toEqual([1, [0]])
	})

	test('a loop is named, and the library works afterwards', () => {
		const [on, a, b] = [signal(false), signal(0), signal(0)]
		effect(function ping() {
			if (on.value) b.value = a.value + 1
		})
		effect(function pong() {
			a.value = b.value + 1
		})
		const start = vi.fn(() => {
			on.value = true
		})
		expect(start).toThrow(ReactiveError)
		expect(start.mock.results[0].value.message).toMatch(
			/^\[reactive] Max effect chain reached.*ping.*pong/,
		)
		on.value = false
		b.value = -5
		expect(a.value).toBe(-4)
	})

	test('a million independent effects are no loop', () => {
		const n = signal(0)
		let total = 0
		const add = () => {
			total += n.value
		}
		for (let count = 0; count < 1e6; count++) effect(add)
		n.value++
		expect(total).toBe(1e6)
	})

	test('nor is a cascade through 10,000', () => {
		const chain = Array.from({ length: 10_001 }, () => signal(0))
		for (let index = 0; index < 10_000; index++)
			effect(() => {
				chain[index + 1].value = chain[index].value
			})
		chain[0].value = 7
		expect(chain.at(-1).value).toBe(7)
	})

	test.each(Object.entries({ atomic, derived, effect, scope, untracked }))(
		'%s refuses what is not a function',
		(name, fn) => expect(() => fn(1)).toThrow(`${name}: expected a function`),
	)
})

describe('atomic', () => {
	test('runs now, returns the result, and holds effects until the outermost ends', () => {
		const n = signal(0)
		const seen = runsOf(() => n.value)
		const result = atomic(() => {
			atomic(() => n.value++)
			n.value++
			return [...seen]
		})
		expect([result, seen]).toEqual([[0], [0, 2]])
	})

	test('after a throw, writes stand and effects run', () => {
		const n = signal(0)
		const seen = runsOf(() => n.value)
		expect(() => atomic(() => fail(`at ${++n.value}`))).toThrow('at 1')
		expect(seen).toEqual([0, 1])
	})

	test('ends at the first await', async () => {
		const n = signal(0)
		const seen = runsOf(() => n.value)
		await atomic(async () => {
			n.value++
			n.value++
			await null
			n.value++
			n.value++
		})
		expect(seen).toEqual([0, 2, 3, 4])
	})

	test('a write that is undone wakes nobody', () => {
		const n = signal(0)
		const seen = runsOf(() => n.value)
		atomic(() => [n.value++, n.value--])
		expect(seen).toEqual([0])
	})
})

describe('untracked and scope', () => {
	test('subscribe to nothing', () => {
		const n = signal(3)
		const seen = runsOf(() => {
			scope(() => n.value)
			return untracked(() => n.value)
		})
		n.value++
		expect(seen).toEqual([3])
	})

	test('a scope stops all its effects, at stop or when it throws', () => {
		const n = signal(0)
		const lists = []
		const follow = () => lists.push(runsOf(() => n.value))
		scope(() => [follow(), follow()])()
		expect(() => scope(() => fail(`after ${follow()}`))).toThrow('after 3')
		n.value++
		expect(lists).toEqual([[0], [0], [0]])
	})
})

describe('reactiveOptions', () => {
	test('defaults', () => {
		expect(reactiveOptions).toMatchObject({
			maxEffectChain: 100,
			maxDeepWatchDepth: Infinity,
			instanceMembers: true,
		})
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
		reactiveOptions.warn('late')
		expect(warn).toHaveBeenCalledWith('late')
		warn.mockRestore()
	})

	test('maxEffectChain bounds the re-runs of one effect', () => {
		const [a, b] = [signal(0), signal(0)]
		effect(() => {
			b.value = a.value
		})
		effect(() => {
			a.value = Math.max(b.value - 1, 0)
		})
		reactiveOptions.maxEffectChain = 5
		a.value = 4
		expect(b.value).toBe(0)
		expect(() => {
			a.value = 6
		}).toThrow(ReactiveError)
	})

	test("hooks get the user's functions", () => {
		const [a, b] = [signal(0), signal(0)]
		const reader = () => b.value
		const writer = () => {
			b.value = a.value
		}
		effect(reader)
		effect(writer)
		const log = []
		for (const hook of ['enter', 'leave', 'chain'])
			reactiveOptions[hook] = (...functions) => log.push([hook, ...functions])
		a.value++
		expect(log).toEqual([
			['chain', writer],
			['enter', writer],
			['chain', reader, writer],
			['leave', writer],
			['enter', reader],
			['leave', reader],
		])
	})
})
