import { times } from '../harness/data.js'
import { mountRows } from './state.js'
import { createBoard } from './views.js'

const COUNT = 50_000

// Each step refers to all that its set-up built, which keeps it alive while it is weighed.
const workloads = [
	{
		name: 'signal + derived + effect',
		setup({ signal, derived, effect, get, set }, scale) {
			let seen = 0
			const handles = []
			const sources = times(COUNT * scale, (index) => {
				const source = signal(index)
				const double = derived(() => get(source) * 2)
				handles.push(
					effect(() => {
						seen += get(double)
					}),
				)
				return source
			})
			return (turn) => {
				set(sources[turn], -turn)
				return seen + handles.length
			}
		},
	},
	{
		name: 'mounted row',
		setup(library, scale) {
			const mounted = mountRows(library, COUNT * scale)
			return (turn) => {
				mounted.rows[turn].value++
				return mounted.seen
			}
		},
	},
	{
		name: 'row of the views board',
		setup(library, scale) {
			const { board, screen } = createBoard(library, COUNT * scale)
			return (turn) => {
				board.edit(turn, turn)
				return screen.shown
			}
		},
	},
]

export default {
	title: 'Memory',
	peers: ['vue', 'mobx'],
	workloads: workloads.map((workload) => ({
		...workload,
		stage: workload.name,
		heapPer: COUNT,
		checks: 1,
		limit: 1,
	})),
	mean: { limit: 1, aim: 0.5 },
	note: 'Heap in use after a full collection, the plain data and the closures included.',
	chart: { title: 'Memory' },
}
