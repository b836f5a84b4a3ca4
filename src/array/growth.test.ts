import { describe, expect, it } from 'vitest'
import { countOperations, loadCounted } from '../testing/count-operations'
import { Point } from '../testing/samples'

const { A, S, reactive } = loadCounted(`
	export * as A from './array'
	export * as S from './set'
	export { reactive } from './reactive'`)

const N = 200
/** Ten times the input takes 10 times the work if linear, 15 if sorted, and 100 if quadratic. */
const MAX_GROWTH = 17

const KINDS = {
	numbers: (i) => i,
	strings: (i) => `item ${i}`,
	dates: (i) => new Date(i),
	records: (i) => ({ kind: 'cell', x: i % 40, y: Math.floor(i / 40) }),
	'nested records': (i) => ({ kind: 'cell', owner: { id: i } }),
	'records of lists': (i) => ({ tags: [`a${i}`, `b${i}`] }),
	pairs: (i) => [i, -i],
	instances: (i) => Object.assign(new Point(), { x: i }),
}

/** `a` and `b` have `n` items each, out of order, and share half. `same` has the items of `a`. */
function inputs(n, make) {
	const items = Array.from({ length: 1.5 * n }, (_, i) => make((i * 7919) % (1.5 * n)))
	const a = items.slice(0, n)
	const rows = a.map((value, id) => ({ id, value }))
	return { n, a, b: items.slice(n / 2), same: a, rows, copy: A.cloneDeep(a) }
}

const bothSizes = (make) => [inputs(N, make), inputs(10 * N, make)]
const SAMPLES = Object.entries(KINDS).map(([kind, make]) => [kind, bothSizes(make)])

const self = (item) => item
const never = () => false
const calls = (names, call) => names.split(' ').map((name) => [name, call])

const ARRAY_CALLS = [
	...calls(
		'arrayify chain chunk clear cloneDeep compact densify drop dropLast enumerate first flattenDeep freezeDeep last max min only rotate shuffle sorted truthy unique',
		(fn, { a }) => fn(a),
	),
	...calls(
		'count difference extract intersectAll intersection partition replaceNullish union where without xor zip',
		(fn, { a, b }) => fn(a, b),
	),
	...calls('exists findLastWhere findWhere none', (fn, { a, b, n }) => fn(a, b.slice(n / 2))),
	...calls('where', (fn, { rows, b }) => fn(rows, { value: b })),
	...calls('without', (fn, { a, copy }) => fn(a, ...copy)),
	...calls('matches', (fn, { a, b }) => a.filter(fn(b))),
	...calls('expr', (fn, { rows }) => rows.filter(fn('value > 5 || value == id'))),
	...calls('commonPrefix containsAll equals isSubarray isSubsequence', (fn, { a, same }) =>
		fn(a, same),
	),
	...calls('isSubarray', (fn, { a, n }) =>
		fn([...Array(n / 2).fill(a[0]), a[1]], Array(n).fill(a[0])),
	),
	...calls('compare equalsDeep', (fn, { a, copy }) => fn(a, copy)),
	...calls('union intersection xor', (fn, { a }) => fn(...a.map((item) => [item]))),
	...calls('groupBy maxBy minBy pick pluck sortBy unique', (fn, { rows }) => fn(rows, 'value')),
	...calls('average keyBy sum', (fn, { rows }) => fn(rows, 'id')),
	...calls('sortBy', (fn, { a, b }) => fn(a, [self, self], [{ ranks: b }, A.compare])),
	...calls('unionBy', (fn, { a, b }) => fn(self, a, b)),
	...calls('each fillWith filterAsync forEachAggregated groupSequence mapAggregated', (fn, { a }) =>
		fn(a, self),
	),
	...calls('findAsync forEither', (fn, { a }) => fn(a, never)),
	...calls('atOrThrow removeAt repeat', (fn, { a }) => fn(a, 3)),
	...calls('take', (fn, { a, n }) => fn(a, n)),
	...calls('valuesAt', (fn, { a, same }) => fn(a, ...same.keys())),
	...calls('binarySearch', (fn, { rows, n }) => fn(rows, n, (row, id) => row.id - id)),
	...calls('naturalCompare', (fn, { n }) => fn('a01'.repeat(n), 'a1'.repeat(n))),
	...calls('insertAt', (fn, { a, b }) => fn(a, 1, b)),
	...calls('replaceRange', (fn, { a, b, n }) => fn(a, 1, n / 2, b)),
	...calls('spliceWhile', (fn, { a, b, same }) => fn(a, 0, same, ...b)),
	...calls('removeFirst', (fn, { a, same }) => fn(a, same.at(-1))),
	...calls('pushUnique', (fn, { a, b }) => fn(a, ...b)),
]

const SET_CALLS = [
	...calls('difference intersection symmetricDifference union', (fn, { a, b }) => fn(a, b)),
	...calls('areEqual isSubset isSuperset', (fn, { a, same }) => fn(a, same)),
	...calls('isDisjoint', (fn, { a, b, n }) => fn(a, b.slice(n / 2))),
	...calls('filter find map', (fn, { a }) => fn(a, never)),
	...calls('has', (fn, { a }) => fn(a, 'absent')),
	...calls('add remove', (fn, { a }) => fn(new Set(a), 'absent', never)),
]

async function growthOf(fn, call, sizes, wrap = self) {
	const counts = []
	for (const input of sizes) {
		// Some helpers change their array.
		const fresh = { ...input, a: wrap([...input.a]), rows: wrap([...input.rows]) }
		counts.push(await countOperations(() => call(fn, fresh)))
	}
	return counts[1] / counts[0]
}

describe.each([
	['array', A, ARRAY_CALLS, ['Chain', 'uniqueWith']],
	['set', S, SET_CALLS, []],
])('%s', (_, helpers, table, exempt) => {
	it('has a call for every helper', () => {
		const covered = new Set([...table.map(([name]) => name), ...exempt])
		expect([...covered].sort()).toEqual(Object.keys(helpers).sort())
	})

	it.each(table)('%s grows no faster than a sort', async (name, call) => {
		for (const [kind, sizes] of SAMPLES) {
			expect(await growthOf(helpers[name], call, sizes), kind).toBeLessThan(MAX_GROWTH)
		}
		const onReactive = await growthOf(helpers[name], call, bothSizes(KINDS.records), reactive)
		expect(onReactive, 'reactive').toBeLessThan(MAX_GROWTH)
	})
})

it.each([
	['uniqueWith, which says so', (_, { a }) => A.uniqueWith(a, Object.is)],
	['a native search for each item', (_, { a, b }) => a.filter((item) => b.includes(item))],
	['a Set made for each item', (_, { a, b }) => a.filter((item) => new Set(b).has(item))],
])('sees the quadratic work of %s', async (_, call) => {
	expect(await growthOf(undefined, call, bothSizes(self))).toBeGreaterThan(80)
})

it('pushUnique on a reactive array adds to includes and push a cost that does not grow', async () => {
	const costOf = (push, n) => {
		const list = reactive([])
		return countOperations(() => {
			for (let id = 0; id < n; id++) push(list, { id })
		})
	}
	const byHand = (list, item) => list.includes(item) || list.push(item)
	const addedTo = async (n) => (await costOf(A.pushUnique, n)) - (await costOf(byHand, n))
	expect((await addedTo(10 * N)) / (await addedTo(N))).toBeLessThan(MAX_GROWTH)
})
