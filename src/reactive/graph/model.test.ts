import fc from 'fast-check'
import { expect, test } from 'vitest'
import { atomic, derived, effect, reactive, signal } from '..'

const INPUTS = 4
const pick = fc.nat(40)
/** A node reads a condition, then one of two pairs of earlier nodes. Some throw. */
const formula = fc.tuple(pick, pick, pick, pick, pick, fc.nat(6))
const write = fc.tuple(fc.nat(INPUTS - 1), fc.nat(3))
const step = fc.oneof(
	fc.record({ writes: fc.array(write, { minLength: 1, maxLength: 3 }), peek: fc.option(pick) }),
	fc.record({ toggle: pick }),
	fc.record({ read: pick }),
)

function evaluate([condition, a, b, c, d, failsAt], index, read) {
	const at = (choice) => read(choice % index)
	const result = (at(condition) % 2 ? at(a) + at(b) : at(c) * at(d) + 1) % 4
	if (result === 3 && failsAt === 0) throw 'failed'
	return result
}

function caught(read) {
	try {
		return read()
	} catch (error) {
		return error
	}
}

test.each([
	['signals', () => signal(0)],
	['properties', () => reactive({ value: 0 })],
])('random graphs over %s agree with naive evaluation', (_, input) => {
	const check = (formulas, steps) => {
		const values = new Array(INPUTS).fill(0)
		const naive = (index) =>
			index < INPUTS ? values[index] : evaluate(formulas[index - INPUTS], index, naive)
		const expected = (index) => caught(() => naive(index))
		const nodes = values.map(input)
		const evaluated = []
		for (const [offset, terms] of formulas.entries())
			nodes.push(
				derived(() => {
					evaluated.push(offset)
					return evaluate(terms, offset + INPUTS, (index) => nodes[index].value)
				}),
			)
		const actual = (index) => caught(() => nodes[index].value)
		const watchers = new Map()

		for (const { writes, peek, toggle, read } of steps) {
			evaluated.length = 0
			if (writes)
				atomic(() => {
					for (const [index, value] of writes) nodes[index].value = values[index] = value
					if (peek !== null) expect(actual(peek % nodes.length)).toBe(expected(peek % nodes.length))
				})
			else if (read !== undefined)
				expect(actual(read % nodes.length)).toBe(expected(read % nodes.length))
			else {
				const index = toggle % nodes.length
				watchers.get(index)?.stop()
				if (!watchers.delete(index)) {
					const seen = []
					watchers.set(index, { seen, due: [], stop: effect(() => void seen.push(actual(index))) })
				}
			}
			expect(new Set(evaluated).size).toBe(evaluated.length)
			for (const [index, { seen, due }] of watchers) {
				if (due.at(-1) !== expected(index)) due.push(expected(index))
				expect(seen).toEqual(due)
			}
		}
	}
	const steps = fc.array(step, { maxLength: 50, size: 'max' })
	fc.assert(fc.property(fc.array(formula, { maxLength: 10 }), steps, check), {
		seed: 20_262,
		numRuns: 1000,
	})
})
