import { createRandom, times, withCommas } from '../harness/data.js'
import { CUSTOMERS, MOVED, makeCustomers, makeSales } from '../harness/indexes.js'

const SIZE = 100_000
const nameFor = (action, size) => `${action}, ${withCommas(size)} rows`

function workload(action, size, setup, lacking) {
	return {
		name: nameFor(action, size),
		stage: nameFor(action, size),
		checks: 2,
		warmUpMs: 300,
		limit: size === SIZE ? 0.3 : undefined,
		inMean: size === SIZE,
		skip: (library) => library === lacking || (library === 'tanstack-db' && size > SIZE),
		setup(library, scale) {
			const screen = { shown: undefined }
			const act = setup(library, makeSales(size * scale), (shown) => {
				screen.shown = shown
			})
			return (turn) => {
				act(turn)
				return screen.shown
			}
		},
	}
}

/** Half of the rows are in range, and the bound sweeps 100 steps out and back. */
function movingBound(library, sales, draw) {
	const half = sales.length / 2
	const move = library.salesUntil(sales, half, draw)
	return (turn) => move(half + MOVED * (100 - Math.abs((turn % 200) - 100)))
}

/** Twenty stores are chosen, and one more comes and goes. */
function movingValue(library, sales, draw) {
	const chosen = times(20, (store) => store)
	const choose = library.salesOf(sales, chosen, draw)
	return (turn) => choose(turn % 2 ? [...chosen, 20 + (turn % 100)] : chosen)
}

const joinEdit = (edit) => (library, sales, draw) => {
	const random = createRandom()
	const join = library.joinedSales(sales, makeCustomers(), draw)
	return (turn) => edit(join, random, sales.length, turn)
}
const editSale = joinEdit((join, random, count) => join.assign(random(count), random(CUSTOMERS)))
const editCustomer = joinEdit((join, random, _, turn) =>
	join.discount(random(CUSTOMERS), turn % 97),
)

const BOUND = 'a between bound moves 100 rows'
const VALUE = 'a whereIn value moves 100 rows'

export default {
	title: 'Indexes',
	peers: ['plain', 'crossfilter2', 'tanstack-db'],
	against: ['plain'],
	workloads: [
		...[SIZE, 10 * SIZE].flatMap((size) => [
			workload(BOUND, size, movingBound),
			workload(VALUE, size, movingValue),
		]),
		workload('join: a sale gets another customer', SIZE, editSale, 'crossfilter2'),
		workload('join: a customer of 100 sales changes', SIZE, editCustomer, 'crossfilter2'),
	],
	mean: { label: 'geometric mean at 100,000 rows', limit: 0.3, aim: 0.1 },
	growth: [
		['between', BOUND],
		['whereIn', VALUE],
	].map(([operator, action]) => ({
		label: `${operator} at 10× the rows`,
		from: nameFor(action, SIZE),
		to: nameFor(action, 10 * SIZE),
		limit: 3,
	})),
	note:
		'The chosen rows are summed by region, and the join into one total. Ratios are to plain arrays. ' +
		'crossfilter2 has no joins. @tanstack/db makes a new query over its index when a parameter ' +
		'changes, and is told each edit by hand.',
	skipNote: 'At a million rows, @tanstack/db is left out for time.',
	chart: { title: 'Indexes: a bound moves 100 of 100,000 rows', workload: nameFor(BOUND, SIZE) },
}
