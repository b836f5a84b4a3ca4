import { times } from '../harness/data.js'

const workloads = [
	{
		name: 'long chain',
		setup({ signal, derived, effect, get, set }, scale) {
			const head = signal(0)
			let tail = head
			for (let depth = 0; depth < 200 * scale; depth++) {
				const previous = tail
				tail = derived(() => get(previous) + 1)
				get(tail)
			}
			let seen = 0
			effect(() => {
				seen = get(tail)
			})
			return (turn) => {
				set(head, turn)
				return seen
			}
		},
	},
	{
		name: 'fan-out',
		setup({ signal, derived, effect, get, set }, scale) {
			const head = signal(0)
			let seen = 0
			for (let index = 0; index < 500 * scale; index++) {
				const branch = derived(() => get(head) + index)
				effect(() => {
					seen = (seen + get(branch)) & 0xffffff
				})
			}
			return (turn) => {
				set(head, turn)
				return seen
			}
		},
	},
	{
		name: 'diamond',
		setup({ signal, derived, effect, get, set }, scale) {
			const head = signal(0)
			const sides = times(20 * scale, (index) => derived(() => get(head) + index))
			const joined = derived(() => sides.reduce((sum, side) => (sum + get(side)) & 0xffffff, 0))
			let seen = 0
			effect(() => {
				seen = (seen + get(joined)) & 0xffffff
			})
			return (turn) => {
				set(head, turn)
				return seen
			}
		},
	},
	{
		name: 'cut-off by an equal value',
		setup({ signal, derived, effect, get, set }, scale) {
			const head = signal(0)
			const sign = derived(() => (get(head) < 0 ? -1 : 1))
			let runs = 0
			for (let index = 0; index < 100 * scale; index++) {
				const scaled = derived(() => get(sign) * index)
				const shifted = derived(() => get(scaled) + 1)
				effect(() => {
					runs += get(shifted)
				})
			}
			return (turn) => {
				set(head, turn)
				return runs
			}
		},
	},
	{
		name: 'dependencies that switch',
		setup({ signal, derived, effect, get, set }, scale) {
			const side = signal(0)
			const groups = times(2, (group) => times(10, (index) => signal(group * 100 + index)))
			let seen = 0
			for (let index = 0; index < 50 * scale; index++) {
				const sum = derived(() => groups[get(side)].reduce((all, node) => all + get(node), index))
				effect(() => {
					seen = (seen + get(sum)) & 0xffffff
				})
			}
			return (turn) => {
				set(side, turn & 1)
				return seen
			}
		},
	},
	{
		name: 'layered grid, batched writes',
		setup({ signal, derived, effect, batch, get, set }, scale) {
			const width = 40 * scale
			const sources = times(width, (index) => signal(index))
			let layer = sources
			for (let depth = 0; depth < 12; depth++) {
				const above = layer
				layer = times(width, (index) => {
					const left = above[index]
					const right = above[(index + 1) % width]
					return derived(() => (get(left) * 3 + get(right)) & 0xffff)
				})
			}
			let seen = 0
			for (const node of layer) {
				effect(() => {
					seen = (seen + get(node)) & 0xffffff
				})
			}
			return (turn) => {
				batch(() => {
					for (let index = turn % 8; index < width; index += 8) {
						set(sources[index], (turn + index) & 0xffff)
					}
				})
				return seen
			}
		},
	},
	{
		name: 'create and stop',
		setup({ signal, derived, effect, stop, get }, scale) {
			return () => {
				let seen = 0
				const handles = []
				for (let index = 0; index < 500 * scale; index++) {
					const source = signal(index)
					const double = derived(() => get(source) * 2)
					handles.push(
						effect(() => {
							seen += get(double)
						}),
					)
				}
				for (const handle of handles) stop(handle)
				return seen
			}
		},
	},
]

export default {
	title: 'Graph',
	peers: ['alien-signals', 'preact', 'vue'],
	workloads,
	mean: { limit: 1.1, aim: 0.8 },
	chart: { title: 'Signal graphs' },
}
