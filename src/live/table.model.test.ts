import { expect, test } from 'vitest'
import { atomic, derived, effect, reactive, scope, signal } from '../reactive'
import { compare } from '../shared/compare'
import { seeded } from '../testing/seeded'
import { live } from '.'

// The sizes lie on both sides of a sorted gap (64), a block (128) and the limit for single edits (48 on).
const sizes = [
	[3, 40],
	[60, 30],
	[140, 15],
	[700, 6],
	[4000, 2],
]

const isSame = (a, b) => a.length === b.length && a.every((item, at) => Object.is(item, b[at]))

function createTable({ below, pick }, size) {
	const range = pick([4, 50, 100_000])
	const values = {
		n: () => (below(30) ? below(range) : pick([NaN, null, undefined])),
		text: () => `t${below(range)}`,
		due: () => new Date(below(range)),
		kind: () => below(5),
		userId: () => below(12),
		meta: () => ({ rank: below(range), on: !below(2) }),
		tags: () => Array.from({ length: below(3) }, () => below(4)),
	}
	const keys = Object.keys(values)
	const makeRow = () => Object.fromEntries(keys.map((key) => [key, values[key]()]))
	const makeUser = () => ({ id: below(12), level: below(3) })
	const choices = {
		search: () => pick(['', '', '1', '2', '12', 'none']),
		tag: () => pick([undefined, undefined, 1]),
		key: () => pick(['n', 'text', 'due', 'kind']),
		order: () => pick(['asc', 'desc']),
		start: () => pick([0, 0, 20, below(size), ui.start + 1, size >> 1]),
		low: () => pick([undefined, below(range), (ui.low ?? 0) + 1]),
		high: () => pick([undefined, below(range), range, (ui.high ?? range) - 1]),
		kinds: () => pick([undefined, [], [1], [0, 1, 2], new Set([3, 1])]),
	}
	const ui = reactive({ search: '', tag: undefined, key: 'n', order: 'asc', start: 0 })
	const state = reactive({
		rows: Array.from({ length: size }, makeRow),
		users: Array.from({ length: 8 }, makeUser),
	})
	const anyRow = () => pick(state.rows) ?? reactive(makeRow())
	const edit = (row = anyRow(), key = pick(keys)) => Reflect.set(row, key, values[key]())
	const control = (name = pick(Object.keys(choices))) => Reflect.set(ui, name, choices[name]())
	const changes = [
		...Array(6).fill(() => edit()),
		...Array(7).fill(() => control()),
		() => control('start'),
		() => Reflect.set(anyRow().meta, 'rank', below(range)),
		(meta = anyRow().meta) => Reflect.set(meta, 'on', !meta.on),
		() => Reflect.set(anyRow(), 'meta', anyRow().meta),
		() => anyRow().tags.push(below(4)),
		() => delete anyRow().n,
		(row = anyRow(), { text } = row) => Object.assign(row, { text: 'x' }, { text }),
		() => state.rows.push(makeRow()),
		() => state.rows.splice(below(size), 1),
		() => state.rows.splice(below(size), 0, ...state.rows.splice(below(size), below(3))),
		() => state.rows.splice(below(size), below(70), ...Array.from({ length: below(70) }, makeRow)),
		(key = pick(keys)) => state.rows.filter(() => !below(3)).map((row) => edit(row, key)),
		() => state.rows.reverse(),
		() => Reflect.set(state, 'rows', [...state.rows.filter(() => below(9)), makeRow()]),
		() => Reflect.set(pick(state.users), pick(['id', 'level']), below(12)),
		() => Reflect.set(state.users, below(8), makeUser()),
	]
	return { state, ui, change: () => pick(changes)() }
}

/** Each gives a getter over views, and the plain expression that it must equal. */
function createScreens({ state, ui }) {
	const matches = (row) =>
		row.text.includes(ui.search) && (ui.tag === undefined || row.tags.includes(ui.tag))
	const rank = (row) => (row.meta.on ? row.meta.rank : 0)
	const sign = () => (ui.order === 'asc' ? 1 : -1)
	const sortedBy = (list, key, order) =>
		list
			.map((row) => [key(row), row])
			.sort((a, b) => order(a[0], b[0]))
			.map(([, row]) => row)
	const byControls = (list, key = (row) => row[ui.key]) =>
		sortedBy(list, key, (a, b) => sign() * compare(a, b))
	const pageOf = (view) =>
		view.slice(
			() => ui.start,
			() => ui.start + 10,
		)
	const plainPage = (list) => list.slice(ui.start, ui.start + 10)
	const isBetween = (key, { low, high } = ui) =>
		(low === undefined && high === undefined) ||
		(key != null && key >= (low ?? -Infinity) && key < (high ?? Infinity))
	const isWanted = (row) => !ui.kinds || [...ui.kinds].includes(row.kind)
	const total = (list) => list.reduce((sum, row) => sum + rank(row), 0)
	const byLength = (a, b) => sign() * (a.length - b.length)

	const rows = live(() => state.rows)
	const found = rows.filter(matches)
	const plain = () => state.rows.filter(matches)
	const order = () => ui.order
	const sorted = () => found.sortBy((row) => row[ui.key], order)
	const ranged = found.between(
		(row) => row.n,
		() => ui.low,
		() => ui.high,
	)
	const chosen = rows.whereIn(
		(row) => row.kind,
		() => ui.kinds,
	)
	const users = live(state.users).keyBy((user) => user.id)
	const plainUsers = () => new Map(state.users.map((user) => [user.id, user]))
	const pairs = chosen.groupBy((row) => [row.kind, row.meta.on])
	const byUser = found.groupBy((row) => row.userId)
	const shared = sorted()
	const whole = (view) => () => view.value
	const one = (aggregate) => () => [aggregate.value]
	return [
		[whole(pageOf(sorted())), () => plainPage(byControls(plain()))],
		[whole(pageOf(shared)), () => plainPage(byControls(plain()))],
		[whole(shared.slice(-3)), () => byControls(plain()).slice(-3)],
		[() => [shared.at(ui.start >> 1)], () => [byControls(plain()).at(ui.start >> 1)]],
		[
			whole(sorted().filter(isWanted).reverse()),
			() => byControls(plain()).filter(isWanted).reverse(),
		],
		[one(sorted().sum(rank)), () => [total(plain())]],
		[one(found.max(rank)), () => [plain().map(rank).sort(compare).at(-1)]],
		[
			whole(pageOf(found.sortBy((row) => [row.kind, rank(row)], ['desc', order]))),
			() => plainPage(sortedBy(byControls(plain(), rank), (row) => -row.kind, compare)),
		],
		[
			whole(pageOf(rows.sortBy((row) => row.text, { compare: byLength }))),
			() => plainPage(sortedBy([...state.rows], (row) => row.text, byLength)),
		],
		[
			whole(
				pageOf(found.map((row) => ({ row, rank: rank(row) })).sortBy((x) => x.rank, order)).map(
					(x) => x.row,
				),
			),
			() => plainPage(byControls(plain(), rank)),
		],
		[whole(ranged), () => plain().filter((row) => isBetween(row.n))],
		[whole(chosen), () => state.rows.filter(isWanted)],
		[
			whole(
				live(pairs)
					.map((group) => group.sum(rank))
					.map((sum) => sum.value),
			),
			() => {
				const groups = new Map()
				for (const row of state.rows.filter(isWanted)) {
					const key = `${row.kind} ${row.meta.on}`
					groups.set(key, (groups.get(key) ?? 0) + rank(row))
				}
				return [...groups.values()]
			},
		],
		[
			() => pairs.get([1, true])?.value ?? [],
			() => state.rows.filter((row) => isWanted(row) && row.kind === 1 && row.meta.on),
			'wakes as its group comes and goes',
		],
		[() => [...users].flat(), () => [...plainUsers()].flat()],
		[
			whole(
				found
					.map((row) => ({ row, user: users.get(row.userId) }))
					.map(({ row, user }) => row.kind + (user?.level ?? 9)),
			),
			(byId = plainUsers()) => plain().map((row) => row.kind + (byId.get(row.userId)?.level ?? 9)),
		],
		[
			whole(live(state.users).map((user) => byUser.get(user.id)?.length ?? 0)),
			(list = plain()) =>
				state.users.map((user) => list.filter((row) => row.userId === user.id).length),
		],
	].map(([read, expected, mayWake], index) => ({ read, expected, mayWake, index }))
}

function forSeeds(seeds, size, run) {
	for (let seed = 1; seed <= seeds; seed++)
		try {
			scope(() => run(seeded(seed * size)))()
		} catch (cause) {
			throw new Error(`seed ${seed}: ${cause.message}`, { cause })
		}
}

test.each(sizes)('a table of %i rows shows what plain arrays give', (size, seeds) => {
	forSeeds(seeds, size, (random) => {
		const table = createTable(random, size)
		const screens = createScreens(table)
		const watched = screens.filter(() => !random.below(3))
		for (const screen of watched)
			effect(() => {
				screen.runs = (screen.runs ?? 0) + 1
				screen.seen = screen.read()
			})
		for (let step = 0; step < 50; step++) {
			const before = watched.map(({ runs, seen }) => ({ runs, seen }))
			atomic(() => {
				for (let count = random.pick([1, 1, 1, 4]); count--; ) table.change()
			})
			watched.forEach(({ index, seen, runs, expected, mayWake }, at) => {
				if (!isSame(seen, expected())) expect.fail(`screen ${index} is stale at step ${step}`)
				if (!mayWake && index !== 3)
					expect(runs - before[at].runs, `screen ${index}`).toBe(
						Number(!isSame(seen, before[at].seen)),
					)
			})
			for (const { index, read, expected } of screens)
				if (!random.below(5) && !isSame(read(), expected()))
					expect.fail(`screen ${index} is wrong at step ${step}`)
		}
	})
})

test.each(sizes)(
	'callbacks over %i rows run for exactly those whose reads changed',
	(size, seeds) => {
		forSeeds(seeds, size, (random) => {
			const { state, ui, change } = createTable(random, size)
			const users = live(state.users).keyBy((user) => user.id)
			const isSearching = derived(() => ui.search !== '')
			const bias = signal(0)
			// Each lists all that it read, so it is due exactly when its list differs.
			const readers = [
				(row) => (row.kind < 2 ? [row.kind, ui.key, row[ui.key]] : [row.kind, row.text]),
				({ meta }) => (meta.on ? [meta, meta.on, meta.rank, bias.value] : [meta, meta.on]),
				(row) =>
					isSearching.value ? [true, row.text] : [false, row.tags, row.tags.length, row.tags[0]],
				(row, user = users.get(row.userId)) => [row.userId, user, user?.level],
			]
			const rows = live(() => state.rows)
			const stages = [...readers, ...readers].map((reader, index) => {
				const calls = []
				const name = random.pick(['map', 'filter', 'sortBy', 'sum', 'unique', 'min'])
				const input = index < readers.length ? rows : live(() => state.rows)
				const view = input[name]((row) => calls.push(row) && reader(row).length)
				return { reader, calls, read: () => view.length ?? view.value, known: new Map() }
			})
			for (let step = 0; step < 40; step++) {
				// All are read at each step, as one that waits would compare with older values.
				for (const stage of stages) stage.read()
				for (const { reader, calls, known } of stages) {
					const due = state.rows.filter(
						(row) => !known.has(row) || !isSame(known.get(row), reader(row)),
					)
					const called = new Set(calls)
					expect(calls.splice(0).length, `${reader}, step ${step}`).toBe(due.length)
					expect(due.every((row) => called.has(row))).toBe(true)
					known.clear()
					for (const row of state.rows) known.set(row, reader(row))
				}
				for (let count = random.pick([1, 1, 4]); count--; ) change()
				if (!random.below(8)) bias.value++
			}
		})
	},
)
