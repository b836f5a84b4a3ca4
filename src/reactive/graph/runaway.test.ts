import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runsOf } from '../../testing/runs'
import { atomic, derived, effect, scope, signal } from '..'

test.each([1, 2])(
	'a getter that keeps changing its input ends in an error, with %i effects',
	(count) => {
		const looping = signal(false)
		const input = signal(0)
		const inner = derived(() => input.value)
		const feedback = derived(() => {
			const { value } = inner
			if (looping.value) input.value = value + 1
			return value
		})
		const seen = []
		for (let index = 0; index < count; index++)
			effect(() => {
				seen[index] = feedback.value
			})
		expect(() => {
			looping.value = true
		}).toThrow('[reactive] Max effect chain reached')

		looping.value = false
		expect(feedback.value).toBe(input.value)
		input.value = -1
		expect(seen).toEqual(Array(count).fill(-1))
	},
)

test('any effects over getters that write their input come to an end', () => {
	const pick = fc.nat(40)
	const formula = fc.tuple(pick, pick, fc.option(fc.nat(1)))
	const check = (getters, effects) => {
		let looping = false
		let evaluations = 0
		const nodes = [signal(0), signal(0)]
		const evaluate = ([first, second, written], count) => {
			const sum = nodes[first % count].value + nodes[second % count].value
			if (looping && ++evaluations < 1e6 && written !== null) nodes[written].value++
			return sum % 3
		}
		for (const [index, terms] of getters.entries())
			nodes.push(derived(() => evaluate(terms, index + 2)))
		const stop = scope(() => {
			for (const terms of effects) effect(() => evaluate(terms, nodes.length))
		})
		looping = true
		try {
			atomic(() => [nodes[0].value++, nodes[1].value++])
		} catch (error) {
			expect(error.message).toMatch('[reactive] Max effect chain reached')
		}
		looping = false
		stop()
		expect(evaluations).toBeLessThan(1e6)
	}
	const formulas = fc.array(formula, { minLength: 2, maxLength: 4 })
	fc.assert(fc.property(formulas, formulas, check), { seed: 20_263, numRuns: 500 })
})

test('effects still run after a stop has overflowed the stack', () => {
	const n = signal(0)
	const seen = runsOf(() => n.value)
	const deps = []
	const nest = () => effect((dep) => void deps.push(dep))
	const stop = nest()
	while (deps.length < 50_000) deps.at(-1)(nest)
	expect(stop).toThrow(RangeError)
	n.value++
	expect(seen).toEqual([0, 1])
})
