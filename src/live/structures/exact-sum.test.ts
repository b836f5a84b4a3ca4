import { expect, test } from 'vitest'
import { seeded } from '../../testing/seeded'
import { ExactSum } from './exact-sum'

function sumOf(...values) {
	const sum = new ExactSum()
	for (const value of values) sum.add(value, 1)
	return sum
}

test.each([
	['integers', 0, 1],
	['fractions', -60, 80],
	['far-apart sizes', -100, 900],
	['sizes on both sides of the scaling', 440, 90],
])('%s add up to the nearest float of the BigInt sum', (_, lowest, span) => {
	const { below, pick } = seeded(span)
	const sum = new ExactSum()
	const held = []
	const scale = 2 ** Math.max(-lowest, 0)
	let exact = 0n
	for (let step = 0; step < 20_000; step++) {
		const sign = below(12) < held.length ? -1 : 1
		const digits = pick([1, 3, below(2 ** 26) * 2 ** 27 + below(2 ** 27)])
		const fresh = pick([1, -1]) * digits * 2 ** (lowest + below(span))
		const value = sign > 0 ? fresh : held.splice(below(held.length), 1)[0]
		if (sign > 0) held.push(value)
		sum.add(value, sign)
		exact += BigInt(sign * value * scale)
		expect(sum.total).toBe(Number(exact) / scale)
	}
	expect(sum.count).toBe(held.length)
})

test('a tie is broken by the smallest part', () => {
	expect(sumOf(2 ** 53, 1, 2 ** -60).total).toBe(2 ** 53 + 2)
	expect(sumOf(2 ** 53, 1, -(2 ** -60)).total).toBe(2 ** 53)
})

test.each([
	[[NaN], NaN],
	[[Infinity, Infinity], Infinity],
	[[-Infinity], -Infinity],
	[[Infinity, -Infinity], NaN],
	[[Number.MAX_VALUE, Number.MAX_VALUE], Infinity],
])('%o gives %d, and leaves no trace', (values, total) => {
	const sum = sumOf(0.1, ...values)
	expect(sum.total).toBe(total)
	for (const value of values) sum.add(value, -1)
	expect(sum.total).toBe(0.1)
})
