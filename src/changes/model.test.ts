// Random writes to random state, with every feature listening at once.
import jsonPatch from 'fast-json-patch'
import { expect, test } from 'vitest'
import { live } from '../live'
import { atomic, effect, isReactive, reactive, toPlain, unwrap } from '../reactive'
import { seeded } from '../testing/seeded'
import { applyPatch, onPatch, reconcile, snapshot, toJsonPatch, transaction, undoHistory } from '.'

const Point = reactive(
	class {
		x = 0
		y = null
	},
)

function heldBy(node) {
	if (node instanceof Map) return [...node.keys(), ...node.values()]
	return node instanceof Set ? [...node] : Object.values(node)
}

function nodesOf(root) {
	const nodes = new Set([root])
	for (const node of nodes) for (const held of heldBy(node)) if (isReactive(held)) nodes.add(held)
	return [...nodes]
}

/** Text that two values share when their data is equal, with each object named by `nameOf`. */
function print(value, nameOf = (_) => '', above = []) {
	if (typeof value !== 'object' || !value) return `${typeof value} ${value}`
	if (value instanceof Date) return `date ${+value}`
	if (above.includes(value)) return `up ${above.length - above.indexOf(value)}`
	const inner = (held) => print(held, nameOf, [...above, value])
	const entries =
		value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
	const kind = Array.isArray(value) ? `list ${value.length}` : (value[Symbol.toStringTag] ?? '')
	return `${nameOf(value)}${kind}{${entries.map((entry) => entry.map(inner).join(':')).sort()}}`
}

function namer() {
	const names = new Map()
	return (node) => names.get(unwrap(node)) ?? names.set(unwrap(node), names.size).size - 1
}

function createWorld(seed, { json = false, cycles = false } = {}) {
	const random = seeded(seed)
	const key = () => random.pick(['a', 'b', 'c', 'x', 'a/~'])
	function fresh(depth = 2) {
		const some = () => Array.from({ length: random.below(4) }, () => fresh(depth - 1))
		const makers = [() => random.below(4), key, () => null]
		if (!json) makers.push(() => random.pick([undefined, NaN, new Date(random.below(3))]))
		if (depth) {
			makers.push(some, some, () => ({ id: random.below(5), [key()]: fresh(depth - 1) }))
			makers.push(() => ({ [key()]: fresh(depth - 1) }))
			makers.push(() => Object.assign(new Point(), { y: fresh(depth - 1) }))
			if (!json)
				makers.push(
					() => new Map(some().map((item) => [key(), item])),
					() => new Set(some()),
				)
		}
		return random.pick(makers)()
	}
	const root = reactive({ a: fresh(3), b: [fresh(), fresh(), fresh()], c: fresh(3) })
	function edit() {
		const nodes = nodesOf(root)
		const node = random.pick(nodes)
		const value = () => {
			const other = random.pick(nodes)
			const isShared = !random.below(5) && (cycles || !nodesOf(other).includes(node))
			return isShared ? other : fresh()
		}
		const at = () => random.below(node.length + 1)
		const held = () => random.pick([...node.keys()])
		let edits = [() => Reflect.set(node, key(), value()), () => node === root || delete node[key()]]
		if (Array.isArray(node))
			edits = [
				() => node.push(value(), value()),
				() => node.unshift(value()),
				() => node.splice(at(), random.below(3), value()),
				() => Reflect.set(node, at(), value()),
				() => Reflect.set(node, 'length', at()),
				() => node.shift(),
				() => node.reverse(),
				() => node.copyWithin(at(), at()),
				() => json || random.below(3) || delete node[at()],
			]
		else if (node instanceof Map)
			edits = [
				() => node.set(random.below(4) ? key() : value(), value()),
				() => node.delete(held()),
				() => random.below(3) || node.clear(),
			]
		else if (node instanceof Set) edits = [() => node.add(value()), () => node.delete(held())]
		random.pick(edits)()
	}
	const edits = () => {
		for (let count = 1 + random.below(3); count--; ) edit()
	}
	function fail() {
		const failing = () => {
			edits()
			throw new RangeError('failed')
		}
		expect(() => transaction(failing)).toThrow(RangeError)
	}
	const steps = [
		edit,
		edit,
		() => atomic(edits),
		fail,
		() => atomic(() => [edit(), fail(), transaction(edits).rollback(), edit()]),
		() => reconcile(root, { ...toPlain(root), [key()]: toPlain(fresh(3)) }),
	]
	return { root, random, edits, step: () => random.pick(steps)() }
}

const SEEDS = Array.from({ length: 120 }, (_, seed) => seed)
const STEPS = 25

test('patches replayed on a copy give the state', () => {
	for (const seed of SEEDS) {
		const { root, step, random } = createWorld(seed)
		const history = undoHistory(root)
		const copy = {}
		onPatch(root, (patches) => applyPatch(copy, structuredClone(patches)), { immediate: true })
		for (let turn = 0; turn < STEPS; turn++) {
			random.pick([step, step, step, history.undo, history.redo])()
			expect(print(copy), `seed ${seed}`).toBe(print(root))
		}
	}
})

test('another library makes the JSON of the state from toJsonPatch', () => {
	for (const seed of SEEDS) {
		const { root, step } = createWorld(seed, { json: true })
		let copy = null
		const replay = (patches) => {
			const sent = JSON.parse(JSON.stringify(toJsonPatch(patches)))
			copy = jsonPatch.applyPatch(copy, sent, true).newDocument
		}
		onPatch(root, replay, { immediate: true })
		for (let turn = 0; turn < STEPS; turn++) step()
		expect(copy, `seed ${seed}`).toEqual(JSON.parse(JSON.stringify(root)))
	}
})

test('undo goes back through every state with the same objects, and redo forth', () => {
	for (const seed of SEEDS) {
		const { root, step } = createWorld(seed, { cycles: seed % 2 > 0 })
		const nameOf = namer()
		const history = undoHistory(root)
		const first = print(root, nameOf)
		for (let turn = 0; turn < STEPS; turn++) step()
		const states = [print(root, nameOf)]
		while (history.undo()) states.push(print(root, nameOf))
		expect(states.pop(), `seed ${seed}`).toBe(first)
		while (history.redo()) expect(print(root, nameOf), `seed ${seed}`).toBe(states.pop())
		expect(states).toEqual([])
	}
})

test('a rollback restores the same objects', () => {
	for (const seed of SEEDS) {
		const { root, step } = createWorld(seed, { cycles: true })
		const nameOf = namer()
		const first = print(root, nameOf)
		transaction(() => [step(), step(), step(), step()]).rollback()
		expect(print(root, nameOf), `seed ${seed}`).toBe(first)
	}
})

test('a snapshot has the state, with its shared objects, and never changes', () => {
	for (const seed of SEEDS) {
		const { root, step, random } = createWorld(seed, { cycles: seed % 2 > 0 })
		let latest = null
		effect(() => {
			latest = snapshot(root)
		})
		const taken = []
		for (let turn = 0; turn < STEPS / 2; turn++) {
			step()
			snapshot(random.pick(nodesOf(root)))
			taken.push([latest, print(root, namer())])
		}
		for (const [copy, text] of taken) expect(print(copy, namer()), `seed ${seed}`).toBe(text)
	}
})

test('reconcile gives its input, and wakes only the readers of what differs', () => {
	for (const seed of SEEDS) {
		const { root, step } = createWorld(seed)
		const versions = Array.from({ length: 4 }, () => {
			for (let turn = 0; turn < 4; turn++) step()
			return seed % 2 ? snapshot(root) : toPlain(root)
		})
		for (const next of versions) {
			// A Map takes an array of rows, so an empty one leaves it a Map.
			const dataOf = (value) => print(value).replaceAll('Map{}', 'list 0{}')
			const text = dataOf(next)
			const readings = nodesOf(root).flatMap((node) =>
				Object.keys(node).map((key) => {
					const seen = []
					return { seen, stop: effect(() => void seen.push(key in node ? node[key] : 'absent')) }
				}),
			)
			reconcile(root, next)
			expect([dataOf(root), dataOf(next)], `seed ${seed}`).toEqual([text, text])
			for (const { seen, stop } of readings) {
				if (seen.length > 1) expect([seen.length, Object.is(seen[0], seen[1])]).toEqual([2, false])
				stop()
			}
			const { undo, stop } = undoHistory(root)
			reconcile(root, next)
			expect(undo(), `seed ${seed}`).toBe(false)
			stop()
		}
	}
})

test('the path of a row stays right in a long list, under a view, through undo and reconcile', () => {
	const random = seeded(3)
	let ids = 0
	const row = () => ({ id: ids++, n: random.below(50) })
	const rows = reactive(Array.from({ length: 300 }, row))
	const low = live(rows).filter(({ n }) => n < 25)
	effect(() => low.value)
	const history = undoHistory(rows)
	const copy = []
	onPatch(rows, (patches) => applyPatch(copy, patches), { immediate: true })
	const at = () => random.below(rows.length)
	const shuffled = () =>
		toPlain(rows)
			.map((item) => (random.below(30) ? item : row()))
			.toSpliced(at(), 1)
			.toSpliced(at(), 0, row())
	const edits = [
		() => rows[at()].n++,
		() => rows[at()].n--,
		() => rows.shift(),
		() => rows.unshift(row()),
		() => rows.splice(at(), 0, rows[at()]),
		() => rows.splice(at(), 0, ...rows.splice(at(), 2)),
		() => random.below(100) || rows.sort((a, b) => a.n - b.n),
		() => random.below(30) || reconcile(rows, shuffled()),
		() => history.undo(),
		() => history.ignore(() => rows.splice(at(), 1, row(), row())),
	]
	for (let turn = 1; turn <= 2000; turn++) {
		random.pick(edits)()
		if (turn % 100) continue
		expect(JSON.stringify(copy)).toBe(JSON.stringify(rows))
		expect(JSON.stringify(low)).toBe(JSON.stringify(rows.filter(({ n }) => n < 25)))
	}
})
