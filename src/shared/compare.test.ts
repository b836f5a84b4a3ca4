import { runInNewContext } from 'node:vm'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { DateTime } from 'luxon'
import { expect, it } from 'vitest'
import { reactive } from '../reactive'
import { compare, isMissing, orderKey } from './compare'

it('compare ranks every kind of value', () => {
	const ascending = [
		-Infinity,
		1,
		2n,
		new Date(3),
		10,
		'',
		'B',
		'a',
		false,
		true,
		[],
		[1],
		[1, 0],
		[2],
		[[1]],
		{},
		NaN,
		null,
		undefined,
	]
	for (const [i, x] of ascending.entries()) {
		for (const [j, y] of ascending.entries()) expect(compare(x, y)).toBe(Math.sign(i - j))
	}
	expect([compare(0, -0), compare(new Date(NaN), NaN)]).toEqual([0, 0])
})

it.each([
	['dayjs', (n) => dayjs(n)],
	['luxon', (n) => DateTime.fromMillis(n)],
	['Decimal', (n) => new Decimal(n)],
	['a boxed number', (n) => Object(n)],
	['a date of another realm', (n) => runInNewContext(`new Date(${n})`)],
	['toPrimitive', (n) => ({ [Symbol.toPrimitive]: () => n })],
	['a reactive Decimal', (n) => reactive({ key: new Decimal(n) }).key],
])('orders %s by value, with a number for its key', (_, make) => {
	expect([compare(make(9), make(10)), compare(make(9), make(9))]).toEqual([-1, 0])
	expect([compare(make(10), 9), compare([make(10)], [make(9)])]).toEqual([1, 1])
	expect(orderKey(make(9))).toBe(9)
	expect([isMissing(make(NaN)), isMissing(make(0))]).toEqual([true, false])
})

it('orders decimals exactly, among themselves and beside numbers and bigints', () => {
	const d = (text) => new Decimal(text)
	const ascendingTies = [
		[-Infinity, d('-Infinity')],
		[d('-1e400')],
		[d('-0.10000000000000000002')],
		[d('-0.10000000000000000001')],
		[-0.1, d('-0.1')],
		[d('-1e-400')],
		[0, 0n, d('-0'), { valueOf: () => '0.00' }],
		[d('1e-400')],
		[0.1, { valueOf: () => '0.10' }],
		[d('0.10000000000000000001')],
		[2 ** 53, d('9007199254740992')],
		[d('9007199254740992.5')],
		[9007199254740993n, d('9007199254740993')],
		[d('1180591620717411302000.5')],
		[1180591620717411303000n],
		[2 ** 70, 2n ** 70n, d('1180591620717411303424')],
		[10n ** 400n, d('1e400')],
		[Infinity, d('Infinity')],
		['10', Object('10')],
		['9'],
		['v1', { valueOf: () => 'v1' }],
	]
	const ranked = ascendingTies.flatMap((ties, rank) => ties.map((value) => [value, rank]))
	for (const [x, i] of ranked) {
		for (const [y, j] of ranked) {
			expect(compare(x, y)).toBe(Math.sign(i - j))
			expect(compare(orderKey(x), orderKey(y))).toBe(Math.sign(i - j))
		}
	}
})

it('gives a key that does not follow its object', () => {
	const amount = { text: '0.10000000000000000001', valueOf: () => amount.text }
	const key = orderKey(amount)
	amount.text = '0'
	expect(compare(key, 0.1)).toBe(1)
})

it('ties objects that have no value to give, or refuse to', () => {
	const refusing = { valueOf: () => JSON.parse('{') }
	for (const value of [Object.create(null), { valueOf: 1 }, new Map(), refusing]) {
		expect(orderKey(value)).toBe(value)
		expect(compare(value, {})).toBe(0)
	}
})

it('orders objects that refuse `valueOf` as those of Temporal do', () => {
	const refusing = (fields) => ({ valueOf: () => JSON.parse('{'), ...fields })
	const instant = (epochNanoseconds) => refusing({ epochNanoseconds })
	const day = (text) =>
		refusing({ [Symbol.toStringTag]: 'Temporal.PlainDate', toString: () => text })
	expect(compare(instant(10n ** 18n + 1n), instant(10n ** 18n))).toBe(1)
	expect(compare(instant(10n ** 18n), new Date(10 ** 12))).toBe(0)
	expect(compare(day('2020-09-30'), day('2020-10-01'))).toBe(-1)
})
