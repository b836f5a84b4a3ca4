import { expect, test, vi } from 'vitest'
import { live } from '../live'
import { reactive, toPlain, watch } from '../reactive'
import { runsOf } from '../testing/runs'
import { snapshot } from '.'

const makeRows = () =>
	reactive([
		{ team: 'a', n: 0 },
		{ team: 'b', n: 0 },
	])

test('the Map of groupBy is copied as a Map of arrays, and followed', () => {
	const rows = makeRows()
	const state = reactive({ teams: live(rows).groupBy((row) => row.team) })
	const runs = runsOf(() => snapshot(state))
	rows[0].team = 'b'
	expect(runs.map(({ teams }) => [...teams.keys()])).toEqual([['a', 'b'], ['b']])
	expect(structuredClone(toPlain(state))).toEqual({ teams: new Map([['b', toPlain(rows)]]) })
})

test.each([
	['a view', (rows) => live(rows)],
	['the Map of groupBy', (rows) => live(rows).groupBy((row) => row.team)],
	['a getter of a view', (rows) => [live(rows)].map((view) => () => view)[0]],
])('a deep watch of %s hears an edit of a row', (_, make) => {
	const rows = makeRows()
	const callback = vi.fn()
	watch(make(rows), callback, { deep: true })
	rows[0].n++
	rows.pop()
	expect(callback).toHaveBeenCalledTimes(2)
})
