import { getEventListeners } from 'node:events'
import { expect, test, vi } from 'vitest'
import { runsOf } from '../testing/runs'
import { isWatched } from '../testing/watched'
import { scope, signal, when } from '.'

test('gives the first truthy result, and then lets go of its sources and its signal', async () => {
	const n = signal(0)
	const { signal: abort } = new AbortController()
	const promise = when(() => n.value > 1 && `at ${n.value}`, { signal: abort })
	for (let step = 0; step < 3; step++) n.value++
	expect([await promise, isWatched(n), getEventListeners(abort, 'abort')]).toEqual([
		'at 2',
		false,
		[],
	])
	expect([await when(() => n.value), isWatched(n)]).toEqual([3, false])
})

test('rejects if the test throws, at once or later, and the writer is not disturbed', async () => {
	const text = signal('0')
	const later = when(() => JSON.parse(text.value))
	text.value = '{'
	await expect(later).rejects.toThrow(SyntaxError)
	await expect(when(() => JSON.parse(text.value))).rejects.toThrow(SyntaxError)
	expect(isWatched(text)).toBe(false)
})

test('rejects with the reason of its signal, aborted before or after', async () => {
	const n = signal(0)
	const controller = new AbortController()
	const check = vi.fn(() => n.value)
	const promise = when(check, { signal: controller.signal })
	controller.abort('enough')
	await expect(promise).rejects.toBe('enough')
	await expect(when(check, { signal: controller.signal })).rejects.toBe('enough')
	expect([check.mock.calls.length, isWatched(n)]).toEqual([1, false])
})

test('is neither tracked nor stopped by the effect that makes it', async () => {
	const n = signal(0)
	let promises = []
	scope(() => {
		promises = runsOf(() => when(() => n.value))
	})()
	n.value = 7
	expect(await Promise.all(promises)).toEqual([7])
})

test('refuses bad arguments', () => {
	expect(() => when(true)).toThrow('when: expected a function')
	expect(() => when(() => 1, { signal: signal(0) })).toThrow('when: signal must be an AbortSignal')
})
