import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runsOf } from '../../testing/runs'
import { atomic, derived, effect, invalidateComputed, scope, signal, watch } from '..'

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

/** A getter that, while `looping` is on, changes its own input at each evaluation. */
function feedbackLoop() {
	const [looping, input] = [signal(false), signal(0)]
	const inner = derived(() => input.value)
	const feedback = derived(() => {
		const { value } = inner
		if (looping.value) input.value = value + 1
		return value
	})
	const startLoop = () => {
		looping.value = true
	}
	return { looping, input, feedback, startLoop }
}

test.each([1, 3])(
	'after the error, %i effects follow again though nobody reads the getter',
	(count) => {
		const { looping, input, feedback, startLoop } = feedbackLoop()
		const outer = derived(() => feedback.value)
		const lists = Array.from({ length: count }, () => runsOf(() => outer.value))
		const watched = []
		watch(
			() => feedback.value,
			(value) => watched.push(value),
		)
		const lastSeen = () => [...lists, watched].map((list) => list.at(-1))
		expect(startLoop).toThrow('Max effect chain reached')
		looping.value = false
		expect(lastSeen()).toEqual(Array(count + 1).fill(input.value))
		input.value = -1
		expect(lastSeen()).toEqual(Array(count + 1).fill(-1))
	},
)

test('a loop that is not mended fails again for its own inputs, and for no others', () => {
	const { input, feedback, startLoop } = feedbackLoop()
	runsOf(() => feedback.value)
	expect(startLoop).toThrow('Max effect chain reached')
	const other = signal(0)
	const seen = runsOf(() => other.value)
	other.value++
	expect(seen).toEqual([0, 1])
	expect(() => input.value++).toThrow('Max effect chain reached')
})

test("an effect follows a getter that answered the effect's own write with a write", () => {
	const n = signal(0)
	const clamped = derived(() => {
		const { value } = n
		if (value > 9) n.value = 9
		return Math.min(value, 9)
	})
	const seen = []
	effect(() => {
		if (seen.push(clamped.value) === 1) n.value = 20
	})
	n.value = 5
	expect(seen).toEqual([0, 5])
})

test('the checks made for invalidateComputed count toward the limit', () => {
	const [looping, input] = [signal(false), signal(0)]
	let evaluations = 0
	const constant = derived(() => {
		const { value } = input
		if (looping.value && ++evaluations < 1e5) input.value = value + 1
		return 0
	})
	const other = signal(0)
	let calls = 0
	const node = derived(() => {
		invalidateComputed(function onStale() {
			calls++
		})
		return constant.value + other.value
	})
	node.value
	expect(() => {
		looping.value = true
	}).toThrow('Max effect chain reached: onStale')
	expect(evaluations).toBeLessThan(200)
	looping.value = false
	expect(calls).toBe(0)
	other.value++
	expect(calls).toBe(1)
})
