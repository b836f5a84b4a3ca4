import { setExpect, testSuite } from 'reactive-framework-test-suite'
import { describe, expect, test } from 'vitest'
import { atomic, derived, effect, scope, signal, untracked } from '..'

setExpect(expect)

const framework = {
	name: 'lurcher',
	signal(initial) {
		const node = signal(initial)
		return {
			read: () => node.value,
			write(value) {
				node.value = value
			},
		}
	},
	computed(getter) {
		const node = derived(getter)
		return { read: () => node.value }
	},
	effect: (fn) => effect(() => fn()),
	run: (fn) => void scope(fn),
	batch: atomic,
	untracked,
}

// A case that wants to be skipped throws, and so fails here.
const required = testSuite.filter(({ type }) => type !== 'behavioral')

test('the suite has 163 required cases', () => {
	expect(required.flatMap(({ cases }) => Object.keys(cases))).toHaveLength(163)
})

for (const { section, cases } of required)
	describe(section, () => {
		for (const [name, run] of Object.entries(cases))
			test(name, () => framework.run(() => run(framework)))
	})
