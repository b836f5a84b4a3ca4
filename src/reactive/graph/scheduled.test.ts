import { expect, test, vi } from 'vitest'
import { derived, effect, ReactiveError, scheduledEffect, scope, signal } from '..'

function manual(read) {
	const [seen, runs] = [[], []]
	const stop = scheduledEffect(
		() => void seen.push(read()),
		function (run) {
			expect(this).toBeUndefined()
			runs.push(run)
		},
	)
	return { seen, runs, stop }
}

test('runs now, and by default once in a microtask after any number of writes', async () => {
	const n = signal(0)
	const log = []
	const stop = scheduledEffect((dep) => {
		log.push(dep(() => n.value))
		return () => log.push('clean')
	})
	n.value++
	n.value++
	expect(log).toEqual([0])
	await null
	stop[Symbol.dispose]()
	expect(log).toEqual([0, 'clean', 2, 'clean'])
})

test('schedules once until run is called, and evaluates nothing meanwhile', () => {
	const n = signal(0)
	const getter = vi.fn(() => n.value)
	const copy = derived(getter)
	const { seen, runs } = manual(() => copy.value)
	n.value++
	n.value++
	expect([runs.length, getter.mock.calls.length]).toEqual([1, 1])
	runs[0](16.7)
	runs[0]()
	n.value++
	expect([seen, runs.length]).toEqual([[0, 2], 2])
})

test('does not run if nothing differs by then, or once stopped', () => {
	const n = signal(0)
	const { seen, runs, stop } = manual(() => n.value)
	n.value++
	n.value--
	runs[0]()
	n.value++
	stop()
	runs[1]()
	expect(seen).toEqual([0])
})

test('belongs to its owner, and a child does not hurry it', () => {
	const n = signal(0)
	const child = vi.fn(() => n.value)
	let parent = {}
	const stop = scope(() => {
		parent = manual(() => effect(child) && n.value)
	})
	n.value++
	n.value++
	expect([parent.seen, parent.runs.length, child.mock.calls.length]).toEqual([[0], 1, 3])
	stop()
	parent.runs[0]()
	expect(parent.seen).toEqual([0])
})

test('an error of a run goes to the caller of run, and the effect lives on', () => {
	const text = signal('1')
	const { seen, runs } = manual(() => JSON.parse(text.value))
	text.value = '{'
	expect(runs[0]).toThrow(SyntaxError)
	text.value = '2'
	runs[1]()
	expect(seen).toEqual([1, 2])
})

test('an error of schedule goes to the writer, and the next change schedules again', () => {
	const n = signal(0)
	const copy = derived(() => n.value)
	const seen = []
	const schedule = vi.fn((run) => run()).mockImplementationOnce(() => JSON.parse(''))
	scheduledEffect(() => void seen.push(copy.value), schedule)
	expect(() => n.value++).toThrow(SyntaxError)
	n.value++
	expect(seen).toEqual([0, 2])
})

test('many runs are no loop, but a loop under a schedule that runs at once is', () => {
	const [a, b] = [signal(0), signal(0)]
	const { seen, runs } = manual(() => a.value)
	while (a.value++ < 300) runs.pop()()
	expect(seen).toHaveLength(301)
	const atOnce = (run) => run()
	scheduledEffect(() => Object.assign(b, { value: a.value + 1 }), atOnce)
	expect(() => scheduledEffect(() => Object.assign(a, { value: b.value + 1 }), atOnce)).toThrow(
		ReactiveError,
	)
})

test('refuses what is not a function', () => {
	expect(() => scheduledEffect(1)).toThrow('scheduledEffect: expected a function')
	expect(() => scheduledEffect(() => {}, 16)).toThrow(
		'scheduledEffect: schedule must be a function',
	)
})
