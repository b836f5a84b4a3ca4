import { createRandom, makeRows, times } from '../harness/data.js'

function definePoint() {
	return class Point {
		x = 0
		y = 0
		label = ''
		constructor(x, y) {
			this.x = x
			this.y = y
		}
		move(dx, dy) {
			this.x += dx
			this.y += dy
		}
	}
}

/** lurcher turns the fields of such a class into accessors, so that the closure's writes notify. */
function defineCapturingPoint() {
	return class extends definePoint() {
		reset = () => this.move(-this.x, -this.y)
	}
}

function construction(define, captures) {
	return ({ pointFactory }, scale) => {
		const createPoint = pointFactory(define(), captures)
		return (turn) => {
			let sum = 0
			for (let index = 0; index < 200 * scale; index++) {
				const point = createPoint(index, turn)
				sum += point.x + point.y
			}
			return sum
		}
	}
}

/** Makes reactive rows with an effect each. `seen` adds up what the effects read. */
export function mountRows({ reactive, effect }, count) {
	const mounted = { rows: reactive(makeRows(count)), handles: [], seen: 0 }
	for (let index = 0; index < count; index++) {
		const row = mounted.rows[index]
		mounted.handles.push(
			effect(() => {
				mounted.seen = (mounted.seen + row.value + row.label.length) & 0xffffff
			}),
		)
	}
	return mounted
}

const workloads = [
	{
		name: 'nested reads',
		setup({ reactive, effect }, scale) {
			const users = times(50 * scale, (id) => ({ id, address: { city: { zip: id, floor: 1 } } }))
			const state = reactive({ turn: 0, company: { users } })
			const count = users.length
			function read() {
				let sum = 0
				for (let index = 0; index < count; index++) {
					sum += state.company.users[index].address.city.zip
				}
				return sum
			}
			let seen = 0
			effect(() => {
				seen = state.turn + read()
			})
			// Once inside an effect and once outside.
			return (turn) => {
				state.turn = turn
				return seen + read()
			}
		},
	},
	{
		name: 'watched writes',
		setup({ reactive, effect }, scale) {
			const counters = times(100 * scale, () => reactive({ count: 0, step: 1 }))
			let seen = 0
			for (const counter of counters) {
				effect(() => {
					seen = (seen + counter.count) & 0xffffff
				})
			}
			return (turn) => {
				for (const counter of counters) counter.count = turn
				return seen
			}
		},
	},
	{
		name: 'mount 1,000 rows',
		setup(library, scale) {
			return () => {
				const { handles, seen } = mountRows(library, 1000 * scale)
				for (const handle of handles) library.stop(handle)
				return seen
			}
		},
	},
	{
		name: 'sparse row edits',
		setup(library, scale) {
			const count = 1000 * scale
			const mounted = mountRows(library, count)
			return (turn) => {
				library.batch(() => {
					for (let index = turn % 10; index < count; index += 10) mounted.rows[index].value++
				})
				return mounted.seen
			}
		},
	},
	{
		name: 'filter and reduce in an effect',
		setup({ reactive, effect }, scale) {
			const count = 1000 * scale
			const rows = reactive(makeRows(count))
			const random = createRandom()
			let seen = 0
			effect(() => {
				seen = rows.filter((row) => !row.done).reduce((sum, row) => sum + row.value, 0)
			})
			return () => {
				const row = rows[random(count)]
				row.done = !row.done
				return seen
			}
		},
	},
	{
		name: 'push and pop',
		setup({ reactive, effect }, scale) {
			const stack = reactive(times(100, (index) => index))
			let seen = 0
			effect(() => {
				seen = stack.length
			})
			return () => {
				let sum = 0
				for (let index = 0; index < 50 * scale; index++) sum += stack.push(index) + seen
				for (let index = 0; index < 50 * scale; index++) sum += stack.pop() + seen
				return sum
			}
		},
	},
	{
		name: 'splice in the middle',
		setup({ reactive, effect }, scale) {
			const middle = 500 * scale
			const rows = reactive(makeRows(2 * middle))
			let seen = 0
			effect(() => {
				seen = rows.length + rows[middle].id
			})
			return () => {
				const [row] = rows.splice(middle, 1)
				const between = seen
				rows.splice(middle - 1, 0, row)
				return between + seen
			}
		},
	},
	{
		name: 'Map keys',
		setup({ reactive, effect }, scale) {
			const keys = times(200 * scale, (index) => `key ${index}`)
			const map = reactive(new Map(keys.map((key) => [key, 0])))
			let seen = 0
			for (const key of keys) {
				effect(() => {
					seen = (seen + map.get(key)) & 0xffffff
				})
			}
			return () => {
				for (const key of keys) map.set(key, map.get(key) + 1)
				return seen
			}
		},
	},
	{
		name: 'Set churn',
		setup({ reactive, effect }, scale) {
			const size = 100 * scale
			const set = reactive(new Set(times(size, (index) => index)))
			let seen = 0
			effect(() => {
				seen = (seen + set.size) & 0xffffff
			})
			let oldest = 0
			return () => {
				for (let index = 0; index < size; index++) {
					set.add(oldest + size)
					if (set.has(oldest)) set.delete(oldest++)
				}
				return seen
			}
		},
	},
	{
		name: 'class fields',
		setup({ pointFactory, effect, batch }, scale) {
			const createPoint = pointFactory(definePoint())
			const points = times(100 * scale, (index) => createPoint(index, 0))
			let seen = 0
			for (const point of points) {
				effect(() => {
					seen = (seen + point.x + point.y) & 0xffffff
				})
			}
			return () => {
				batch(() => {
					for (const point of points) point.move(1, 2)
				})
				return seen
			}
		},
	},
	{ name: 'class construction', limit: 2, setup: construction(definePoint, false) },
	{
		name: 'class construction, with a closure',
		limit: 2,
		inMean: false,
		setup: construction(defineCapturingPoint, true),
	},
]

export default {
	title: 'State',
	peers: ['vue', 'mobx', 'mutts'],
	workloads: workloads.map((workload) => ({ limit: 1.25, ...workload })),
	mean: { limit: 0.7, aim: 0.5 },
	chart: { title: 'Objects, collections and classes' },
}
