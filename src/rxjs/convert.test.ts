import { BehaviorSubject, of, Subject, take, throwError } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { live } from '../live'
import { atomic, derived, effect, reactive, scope, signal } from '../reactive'
import { isWatched } from '../testing/watched'
import { fromObservable, toObservable } from '.'

function collect(stream) {
	const seen = []
	const add = (value) => seen.push(value)
	return { seen, subscription: stream.subscribe({ next: add, error: add }) }
}

describe('toObservable', () => {
	it('gives the current value of any source, then each change', () => {
		const n = signal(1)
		const sources = [n, () => n.value > 2, derived(() => -n.value), live(() => [n.value])]
		const all = sources.map((source) => collect(toObservable(source)).seen)
		n.value = 2
		atomic(() => [n.value++, n.value++])
		expect(all).toEqual([
			[1, 2, 4],
			[false, true],
			[-1, -2, -4],
			[[1], [2], [4]],
		])
	})

	it('tracks only while subscribed', () => {
		const n = signal(1)
		const getter = vi.fn(() => n.value)
		const stream = toObservable(getter)
		expect(getter).not.toHaveBeenCalled()
		collect(stream).subscription.unsubscribe()
		expect(collect(stream.pipe(take(1))).seen).toEqual([1])
		expect(isWatched(n)).toBe(false)
	})

	it('ends with the error of the getter', () => {
		const state = reactive({ user: { name: 'Ada' } })
		const getter = vi.fn(() => state.user.name)
		const { seen } = collect(toObservable(getter))
		state.user = null
		state.user = { name: 'Grace' }
		expect(seen).toEqual(['Ada', expect.any(TypeError)])
		expect(getter).toHaveBeenCalledTimes(2)
	})

	it("hears a subscriber's writes and ignores its reads", () => {
		const [n, other] = [signal(5), signal(0)]
		const seen = []
		toObservable(n).subscribe((value) => {
			seen.push(value + other.value)
			n.value = Math.min(value, 3)
		})
		other.value++
		expect(seen).toEqual([5, 3])
	})

	it('outlives the effect that subscribed', () => {
		const n = signal(1)
		const seen = []
		effect(() => void toObservable(n).subscribe((value) => seen.push(value)))()
		n.value++
		expect(seen).toEqual([1, 2])
	})

	it('refuses what is no source', () => {
		expect(() => toObservable([1])).toThrow('toObservable: expected a getter')
	})
})

describe('fromObservable', () => {
	it('is tracked until stopped', () => {
		const stream = new Subject()
		const latest = fromObservable(stream, 0)
		const seen = []
		effect(() => void seen.push(latest.value))
		for (const value of [1, 1, 2]) stream.next(value)
		latest.stop()
		stream.next(3)
		expect([seen, latest.value, stream.observed]).toEqual([[0, 1, 2], 2, false])
	})

	it('keeps what a stream gave at once', () => {
		expect(fromObservable(of(1, 2), 0).value).toBe(2)
	})

	it("throws the stream's error on read, and wakes readers for it", () => {
		const stream = new Subject()
		const latest = fromObservable(stream, 0)
		const { seen } = collect(toObservable(latest))
		stream.error('lost')
		expect(seen).toEqual([0, 'lost'])
		const failed = throwError(() => new Error('gone'))
		expect(() => fromObservable(failed, 0).value).toThrow('gone')
	})

	it('belongs to the enclosing scope', () => {
		const stream = new BehaviorSubject(1)
		const stop = scope(() => fromObservable(stream, 0))
		expect(stream.observed).toBe(true)
		stop()
		expect(stream.observed).toBe(false)
	})

	it('refuses what is no stream', () => {
		expect(() => fromObservable(null, 0)).toThrow('fromObservable: expected an Observable')
	})
})

it('refuses a BehaviorSubject, whose value it could not follow', () => {
	expect(() => toObservable(new BehaviorSubject(1))).toThrow('toObservable: expected a getter')
})
