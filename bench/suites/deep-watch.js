import { createRandom, makeRows, withCommas } from '../harness/data.js'

const nameFor = (size) => `one write in ${withCommas(size)} rows`

/** Writes go to the first `written` rows. */
function oneWrite(size, written = size) {
	const name = nameFor(size) + (written < size ? `, always among ${withCommas(written)}` : '')
	return {
		name,
		stage: name,
		inMean: written === size,
		checks: size > 1000 ? 2 : 20,
		setup({ reactive, watchDeep }, scale) {
			const count = size * scale
			const state = reactive({ rows: makeRows(count) })
			const random = createRandom()
			let calls = 0
			watchDeep(state, () => {
				calls++
			})
			return () => {
				state.rows[random(written * scale)].value++
				return calls
			}
		},
	}
}

export default {
	title: 'Deep watch',
	peers: ['vue', 'mobx', 'mutts'],
	workloads: [oneWrite(1000), oneWrite(100_000), oneWrite(100_000, 1000)],
	mean: { limit: 0.01 },
	growth: { from: nameFor(1000), to: nameFor(100_000) },
	note: 'MobX itself has no deep watch: its figure is that of a reaction that reads the tree.',
	chart: { title: 'Deep watch: one write in 100,000 rows', workload: nameFor(100_000) },
}
