import { expect, onTestFinished, test } from 'vitest'
import { trace } from '../debug'
import { live } from '../live'
import { effect, reactive } from '../reactive'

const teamOf = (row) => row.team

test.each([
	['a key of keyBy', (rows) => rows.keyBy(teamOf), (map) => map.get('b')],
	['the presence of a group', (rows) => rows.groupBy(teamOf), (map) => map.has('b')],
	['the length of a group', (rows) => rows.groupBy(teamOf).get('a'), (group) => group.length],
	[
		'a join',
		(rows) =>
			[rows.keyBy(teamOf)].map((map) => live(reactive(['b'])).map((key) => map.get(key)))[0],
		(joined) => joined.value,
	],
])('a reader of %s is traced to the write', (_, make, read) => {
	const rows = reactive([{ team: 'a' }, { team: 'a' }])
	const made = make(live(rows))
	effect(() => void read(made))
	const reruns = []
	onTestFinished(trace(({ causes }) => reruns.push(causes)))
	rows[1].team = 'b'
	rows[1].team = 'a'
	expect(reruns).toEqual([
		[{ target: rows[1], key: 'team', oldValue: 'a', value: 'b' }],
		[{ target: rows[1], key: 'team', oldValue: 'b', value: 'a' }],
	])
})
