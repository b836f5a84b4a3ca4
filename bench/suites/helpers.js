import { createRandom, times, withCommas } from '../harness/data.js'

const numbers = (count, random) => times(count, () => random(count))
const records = (count, random) =>
	times(count, (id) => ({ id, team: `team ${random(20)}`, score: random(count) }))
const pair = (count, random) => [numbers(count, random), numbers(count, random)]

/** The libraries differ on duplicates in an intersection's first array, so it has none. */
const distinctPair = (count, random) => [
	times(count, (index) => (index * 7919) % (2 * count)),
	times(count, () => random(2 * count)),
]

const nested = (count, random) =>
	times(count / 5, () => [random(count), [random(count), [random(count), 1]], random(count)])

const documents = (count, random) =>
	times(count, (id) => ({
		id,
		name: `user ${random(count)}`,
		tags: [random(20), random(20)],
		address: { city: `city ${random(20)}`, zip: random(count) },
	}))

/** Equal, so that all of both must be read. */
function twins(count, random) {
	const original = documents(count, random)
	return [original, JSON.parse(JSON.stringify(original))]
}

/** For each helper: what makes an input, and the call. */
const calls = {
	chunk: [numbers, ({ chunk }, items) => chunk(items, 8)],
	unique: [numbers, ({ unique }, items) => unique(items)],
	groupBy: [records, ({ groupBy }, items) => groupBy(items, (item) => item.team)],
	sortBy: [records, ({ sortBy }, items) => sortBy(items, (item) => item.score)],
	'sortBy two keys': [
		records,
		({ sortBy }, items) => sortBy(items, [(item) => item.team, (item) => item.score]),
	],
	union: [pair, ({ union }, [a, b]) => union(a, b)],
	intersection: [distinctPair, ({ intersection }, [a, b]) => intersection(a, b)],
	difference: [pair, ({ difference }, [a, b]) => difference(a, b)],
	zip: [pair, ({ zip }, [a, b]) => zip(a, b)],
	flattenDeep: [nested, ({ flattenDeep }, items) => flattenDeep(items)],
	equalsDeep: [twins, ({ equalsDeep }, [a, b]) => equalsDeep(a, b)],
	cloneDeep: [documents, ({ cloneDeep }, items) => cloneDeep(items)],
}

function workloadsAt(size) {
	return Object.entries(calls).map(([name, [makeInput, call]]) => ({
		name: `${name}, ${withCommas(size)} items`,
		checks: 2,
		limit: 1.1,
		setup({ helpers }, scale) {
			// Short inputs take turns, or the processor would learn the branches of a single one.
			const random = createRandom()
			const inputs = times(size > 100 ? 1 : 64, () => makeInput(size * scale, random))
			return (turn) => call(helpers, inputs[turn % inputs.length])
		},
	}))
}

export default {
	title: 'Helpers',
	peers: ['es-toolkit'],
	workloads: [100, 100_000].flatMap(workloadsAt),
	mean: { limit: 0.7, aim: 0.5 },
	chart: { title: 'Array helpers' },
}
