// The table of the Table suite: tickets that are searched, filtered, sorted, paged and summed.

import { PAGE_SIZE } from './board.js'
import { createRandom, times } from './data.js'

const VERBS = ['Fix', 'Review', 'Update', 'Remove', 'Document', 'Test', 'Design', 'Release']
const THINGS = ['login', 'invoice', 'export', 'search', 'sidebar', 'webhook', 'backup', 'report']
const PLACES = ['page', 'dialog', 'service', 'worker', 'schema', 'panel', 'form', 'cache']
const STATUSES = ['open', 'active', 'review', 'done']
const TEAMS = times(12, (index) => `team ${index}`)
const YEAR = 365 * 24 * 3600

export const INITIAL = { search: '', status: 'all', key: 'points', order: 'desc' }

function makeTickets(count) {
	const random = createRandom()
	const pick = (choices) => choices[random(choices.length)]
	return times(count, (id) => ({
		id,
		// Joined, so that the string is flat from the start, as one from `JSON.parse` is.
		title: [pick(VERBS), pick(THINGS), pick(PLACES), random(10_000)].join(' '),
		status: pick(STATUSES),
		team: pick(TEAMS),
		points: random(100_000),
		due: new Date(Date.UTC(2026, 0) + random(YEAR) * 1000),
	}))
}

const matcher = (fieldsOf) => (controls) => (row) =>
	(controls.status === 'all' || fieldsOf(row).status === controls.status) &&
	fieldsOf(row).title.toLowerCase().includes(controls.search)

const flat = {
	makeRows: makeTickets,
	matcher: matcher((row) => row),
	keyOf: (controls) => (row) => row[controls.key],
	pointsOf: (row) => row.points,
}

/** Every library runs these callbacks. `present` maps the matches, and `teamOf` groups them. */
export const SHAPES = {
	flat,
	nested: {
		makeRows: (count) => makeTickets(count).map(({ id, ...fields }) => ({ id, fields })),
		matcher: matcher((row) => row.fields),
		keyOf: (controls) => (row) => row.fields[controls.key],
		pointsOf: (row) => row.fields.points,
	},
	map: {
		...flat,
		present: (row) => ({ id: row.id, title: row.title, points: row.points, due: row.due }),
	},
	groupBy: { ...flat, teamOf: (row) => row.team },
}

// What a library with no views computes, in three steps that it may cache.

export function findRows(rows, controls, shape) {
	const found = rows.filter(shape.matcher(controls))
	return shape.present ? found.map(shape.present) : found
}

/** Reads each key once, and turns a Date into its number. */
export function firstPage(found, controls, shape) {
	const keyOf = shape.keyOf(controls)
	const sign = controls.order === 'asc' ? 1 : -1
	return found
		.map((row) => ({ row, key: keyOf(row).valueOf() }))
		.sort((a, b) => (a.key < b.key ? -sign : a.key > b.key ? sign : 0))
		.slice(0, PAGE_SIZE)
		.map(({ row }) => row)
}

/** One total, or one for each team. */
export function totalsOf(found, { pointsOf, teamOf }) {
	if (!teamOf) return [found.reduce((total, row) => total + pointsOf(row), 0)]
	const totals = new Map()
	for (const row of found) {
		const team = teamOf(row)
		totals.set(team, (totals.get(team) ?? 0) + pointsOf(row))
	}
	return [...totals.values()]
}
