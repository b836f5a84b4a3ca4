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
	{
		name: '2,500 layers, built after a collection',
		// Alone in its process, so that no other graph keeps the library's object shapes alive.
		stage: 'layers',
		longestBatch: 1,
		checks: 2,
		setup({ signal, derived, effect, batch, stop, get, set }, scale) {
			function step(turn) {
				const sources = times(4, (index) => signal(index))
				const handles = []
				let seen = 0
				let layer = sources
				for (let depth = 0; depth < 2500 * scale; depth++) {
					const [a, b, c, d] = layer
					layer = [
						derived(() => get(b)),
						derived(() => (get(a) - get(c)) & 0xffff),
						derived(() => (get(b) + get(d)) & 0xffff),
						derived(() => get(c)),
					]
					for (const node of layer) {
						handles.push(
							effect(() => {
								seen = (seen + get(node)) & 0xffffff
							}),
						)
					}
				}
				batch(() => {
					for (const [index, source] of sources.entries()) set(source, (turn + 4 - index) & 0xffff)
				})
				// From the end, so that no library has a long chain to let go of at once.
				while (handles.length > 0) stop(handles.pop())
				return seen
			}
			return { step, prepare: () => globalThis.gc?.() }
		},
	},
]

export default {
	title: 'Graph',
	peers: ['alien-signals', 'preact', 'vue'],
	workloads: workloads.map((workload) => ({ ...workload, limit: 1.4 })),
	mean: { limit: 1, aim: 0.8 },
	chart: { title: 'Signal graphs' },
}
