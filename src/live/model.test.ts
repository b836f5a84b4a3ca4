import { expect, test } from 'vitest'
import { atomic, effect, reactive, scope } from '../reactive'
import { compare } from '../shared/compare'
import { seeded } from '../testing/seeded'
import { live, observe } from '.'

const numberOf = (item) => (typeof item === 'object' ? item.n : (item ?? 0))
const equal = (a, b) =>
	Array.isArray(a) && Array.isArray(b)
		? a.length === b.length && a.every((item, index) => equal(item, b[index]))
		: Object.is(a, b)
const FAILED = Symbol('failed')
const fault = new Error('bad row')

function outcome(read) {
	try {
		return read()
	} catch (error) {
		if (error !== fault) throw error
		return FAILED
	}
}

/** A source of any kind, and every way to change it. */
function createWorld({ below, pick }, size) {
	const range = pick([3, 20, 1000])
	const rows = []
	const row = () => rows[rows.push(reactive({ n: below(range), bad: false })) - 1]
	const item = () => (below(5) ? row() : below(2) && rows.length ? pick(rows) : below(range))
	const items = (count) => Array.from({ length: count }, item)
	const few = () => (below(8) ? below(4) : below(size))
	const collect = (list) =>
		pick([list, list, list, new Set(list), new Map(list.map((value, key) => [key, value]))])
	const state = reactive({ source: collect(items(size)), shift: 0, page: 0, extra: items(2) })
	const current = () => [...state.source.values()]
	const at = (list) => below(list.length + 1)
	const ofArray = [
		(list) => list.push(...items(few())),
		(list) => list.unshift(...items(few())),
		(list) => list.pop(),
		(list) => list.shift(),
		(list) => list.splice(at(list), few(), ...items(few())),
		(list) => list.splice(at(list), 0, ...list.splice(at(list), few())),
		(list) => list.sort((a, b) => numberOf(a) - numberOf(b)),
		(list) => list.reverse(),
		(list, from = at(list)) => list.fill(item(), from, from + few()),
		(list, from = at(list)) => list.copyWithin(at(list), from, from + few()),
		(list) => Reflect.set(list, at(list) + below(2), item()),
		(list) => Reflect.set(list, 'length', Math.max(0, list.length + 2 - few())),
		(list) => delete list[at(list)],
	]
	const ofBoth = [
		(all) => all.delete(pick([...all.keys()])),
		(all) => below(10) || all.clear(),
		(all) => {
			for (const value of items(few())) all.add ? all.add(value) : all.set(below(size * 2), value)
		},
	]
	const edit = () => {
		const target = pick(current())
		if (typeof target === 'object') target.n = below(range)
	}
	const broken = []
	const mutate = () => pick(Array.isArray(state.source) ? ofArray : ofBoth)(state.source)
	const changes = [
		...Array(6).fill(mutate),
		...Array(4).fill(edit),
		() => {
			for (let count = few(); count--; ) pick(rows).n = below(range)
		},
		() => Reflect.set(state, pick(['shift', 'page']), below(4)),
		() => pick(ofArray)(state.extra),
		() => {
			state.source = collect([...current().filter(() => below(9)), ...items(few())])
		},
		() => {
			const target = broken.pop() ?? pick(current())
			if (typeof target !== 'object') return
			target.bad = !target.bad
			if (target.bad) broken.push(target)
		},
	]
	row()
	return { state, current, change: () => pick(changes)() }
}

function firstByKey(list, key) {
	const seen = new Set()
	return list.filter((item) => !seen.has(key(item)) && seen.add(key(item)))
}

/** Each gives a view and the plain expression that it must equal. */
function operators({ below, pick }, state, other) {
	const modulus = pick([2, 3, 7, 500])
	const shifts = !below(3)
	const throws = !below(4)
	const key = (item) => {
		if (throws && item?.bad) throw fault
		return (numberOf(item) + (shifts ? state.shift : 0)) % modulus
	}
	const alike = (apply) => [apply, apply]
	const byKey = (a, b) => key(a) - key(b)
	const total = (a, b) => (numberOf(a) % modulus) - (numberOf(b) % modulus)
	const keyed = (list) => list.map((item) => [key(item), item])
	const sorted = (list, sign) =>
		keyed(list)
			.sort((a, b) => sign * compare(a[0], b[0]))
			.map(([, item]) => item)
	const [start, end] = [pick([0, 1, -5, below(50)]), pick([undefined, -2, 20, below(300)])]
	const from = () => state.page * 7
	const to = () => from() + 10
	const views = [
		alike((list) => list.map(key)),
		alike((list) => list.map((item) => (key(item) ? item : 0))),
		alike((list) => list.filter(key)),
		alike((list) => list.flatMap((item) => [[], item, [item, 1, item]][key(item) % 3])),
		alike((list) => list.slice(start, end)),
		[(view) => view.slice(from, to), (list) => list.slice(from(), to())],
		[(view) => view.reverse(), (list) => list.toReversed()],
		[(view) => view.unique(key), (list) => firstByKey(list, key)],
		[(view) => view.unique(), (list) => [...new Set(list)]],
		[(view) => view.sortBy(key), (list) => sorted(list, 1)],
		[(view) => view.sortBy(key, 'desc'), (list) => sorted(list, -1)],
		[(view) => view.sort(throws ? total : byKey), (list) => list.toSorted(throws ? total : byKey)],
		[
			(view) => view.concat(state.extra, 5, other.view),
			(list) => list.concat([...state.extra], 5, other.plain()),
		],
		[(view) => live(view), (list) => list],
		[
			(view) => live(() => (state.page % 2 ? view : other.view)),
			(_, plain) => (state.page % 2 ? plain() : other.plain()),
			'lazy',
		],
		[
			(view, groups = view.groupBy(key)) => live(() => groups.get(1) ?? []),
			(list) => list.filter((item) => key(item) === 1),
		],
		[
			(view) =>
				live(view.groupBy(key)).flatMap((group) => (group.length % 2 ? group : group.value)),
			(list) => {
				const groups = new Map()
				for (const [at, item] of keyed(list)) groups.set(at, [...(groups.get(at) ?? []), item])
				return [...groups.values()].flat()
			},
		],
	]
	const sum = (list) => list.reduce((all, item) => all + key(item), 0)
	const aggregates = [
		[(view) => view.count(key), (list) => list.filter(key).length],
		[(view) => view.sum(key), sum],
		[(view) => view.average(key), (list) => sum(list) / list.length],
		[(view) => view.min(key), (list) => list.map(key).sort(compare)[0]],
		[(view) => view.max(key), (list) => list.map(key).sort(compare).at(-1)],
		[(view) => view.some(key), (list) => list.map(key).some(Boolean)],
		[(view) => view.every(key), (list) => list.map(key).every(Boolean)],
		[(view) => view.find(key), (list) => list.filter(key)[0]],
		alike((list) => list.lastIndexOf(1)),
	]
	return { views, aggregates }
}

function createNodes(random, { state, current }) {
	const nodes = [{ view: live(() => state.source), plain: current, name: 'source' }]
	const results = []
	for (let count = 0; count < 8; count++) {
		const input = random.below(2) ? nodes.at(-1) : random.pick(nodes)
		const { views, aggregates } = operators(random, state, random.pick(nodes))
		const isView = count < 6
		const [make, apply, lazy] = random.pick(isView ? views : aggregates)
		const plain = () => (lazy ? apply(undefined, input.plain) : apply(input.plain()))
		const node = { view: make(input.view), plain, isView, name: `${input.name} | ${make}` }
		;(isView ? nodes : results).push(node)
	}
	return [...nodes, ...results]
}

function check({ view, plain, name }) {
	const expected = outcome(plain)
	const actual = outcome(() => view.value)
	if (!equal(actual, expected)) expect.fail(`${name} differs from the plain expression`)
	if (Array.isArray(expected))
		expect([view.length, view.at(-1)]).toEqual([expected.length, expected.at(-1)])
	return expected
}

function watchNode(node) {
	const watcher = { node, runs: 0 }
	effect(() => {
		watcher.runs++
		watcher.seen = outcome(() => node.view.value)
	})
	if (!node.isView) return watcher
	// The observer sees an empty list while the view fails, so that no write throws.
	const safe = live(() => (outcome(() => node.view.length) === FAILED ? [] : node.view))
	watcher.copy = [...safe]
	observe(safe, ({ index, removed, added }) => {
		expect(equal(watcher.copy.splice(index, removed.length, ...added), removed)).toBe(true)
	})
	return watcher
}

function runPipelines(seed, size) {
	const random = seeded(seed)
	const world = createWorld(random, size)
	const nodes = createNodes(random, world)
	const watchers = nodes.filter(() => !random.below(3)).map(watchNode)
	for (let step = 0; step < 40; step++) {
		const before = watchers.map(({ runs, seen }) => ({ runs, seen }))
		const peeks = !random.below(4)
		atomic(() => {
			for (let count = random.pick([1, 1, 2, 5]); count--; ) {
				world.change()
				if (peeks) check(random.pick(nodes))
			}
		})
		watchers.forEach(({ node, runs, seen, copy }, index) => {
			expect(equal(seen, outcome(node.plain)), node.name).toBe(true)
			if (copy) expect(equal(copy, seen === FAILED ? [] : seen), node.name).toBe(true)
			if (peeks || seen === FAILED) return
			const changed = !equal(seen, before[index].seen)
			expect(runs - before[index].runs, node.name).toBe(Number(changed))
		})
		for (const node of nodes) if (!random.below(4)) check(node)
	}
}

function runCallbacks(seed, size) {
	const random = seeded(seed)
	const { state, current, change } = createWorld(random, size)
	const calls = []
	const spy = (item) => {
		calls.push(item)
		return numberOf(item)
	}
	const source = live(() => state.source)
	const input = random.pick([source, source.reverse(), source.sortBy(numberOf), source.concat()])
	const name = random.pick(['map', 'filter', 'flatMap', 'unique', 'sortBy', 'sum', 'min', 'find'])
	const view = input[name](spy)
	let known = new Map()
	for (let step = 0; step < 40; step++) {
		calls.length = 0
		void view.value
		const next = new Map()
		for (const item of current())
			next.set(item, { n: numberOf(item), count: (next.get(item)?.count ?? 0) + 1 })
		let due = 0
		for (const [item, { n, count }] of next)
			due += known.get(item)?.n === n ? Math.max(0, count - known.get(item).count) : count
		expect(calls.length, `${name}, step ${step}`).toBe(due)
		known = next
		for (let count = random.pick([1, 1, 4]); count--; ) change()
	}
}

const sizes = [
	[4, 250],
	[40, 80],
	[400, 15],
]

function forSeeds(seeds, run) {
	for (let seed = 1; seed <= seeds; seed++)
		try {
			scope(() => run(seed))()
		} catch (cause) {
			throw new Error(`seed ${seed}: ${cause.message}`, { cause })
		}
}

test.each(sizes)('pipelines over %i items equal the plain expression', (size, seeds) => {
	forSeeds(seeds, (seed) => runPipelines(seed * size, size))
})

test.each(sizes)('callbacks over %i items run for new and changed items alone', (size, seeds) => {
	forSeeds(seeds, (seed) => runCallbacks(seed * size, size))
})

test.each([4, 100])('the records of a source of %i items replay', (size) => {
	forSeeds(100, (seed) => {
		const { state, change } = createWorld(seeded(seed), size)
		const entriesOf = (target) => (target.entries ? [...target.entries()] : Object.entries(target))
		const replicas = [state.source, state].flatMap((target) =>
			[false, true].map((before) => {
				const copy = Array.isArray(target) ? [...target] : new Map(entriesOf(target))
				const replay = ({ type, index, removed, added, key, value, oldValue }) => {
					if (type === 'splice')
						return expect(equal(copy.splice(index, removed.length, ...added), [...removed])).toBe(
							true,
						)
					expect([copy.has(key), copy.get(key) === oldValue]).toEqual([type !== 'add', true])
					return type === 'del' ? copy.delete(key) : copy.set(key, value)
				}
				observe(target, replay, { before })
				return { target, copy }
			}),
		)
		for (let step = 0; step < 30; step++) {
			atomic(() => [change(), change()])
			if (step % 3) state[`key${step % 4}`] = step
			else delete state[`key${step % 4}`]
			for (const { target, copy } of replicas)
				expect(equal(entriesOf(copy), entriesOf(target))).toBe(true)
		}
	})
})
