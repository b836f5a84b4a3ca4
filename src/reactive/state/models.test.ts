import fc from 'fast-check'
import { expect, test } from 'vitest'
import { derived, effect, getState, reactive, scope, unwrap } from '..'

const settings = { seed: 20_261, numRuns: 600 }
const pool = [{ id: 0 }, { id: 1 }, { id: 2 }]
const value = fc.constantFrom(0, -0, 1, 2, Number.NaN, 'a', undefined, null, ...pool)
const symbol = Symbol('key')

/** Text that tells apart holes, zeros, and the pool's objects by identity. */
function show(item, self) {
	const raw = unwrap(item)
	if (self && raw === unwrap(self)) return 'self'
	if (pool.includes(raw)) return `#${raw.id}`
	if (Array.isArray(item)) return `[${item.length}|${Object.entries(raw).map(showEntry)}]`
	return Object.is(item, -0) ? '-0' : `${typeof item} ${String(item)}`
}
const showEntry = ([key, item]) => `${key}=${show(item)}`

function assign(target, key, item) {
	target[key] = item
}

function outcome(operation, target, form) {
	try {
		return show(operation(target, form), target)
	} catch (error) {
		return error.constructor.name
	}
}

/** An operation that prints as its name and arguments in a counterexample. */
const operation = (name, run, ...args) =>
	fc.tuple(...args).map((values) =>
		Object.assign((target, form) => run(target, ...values.map(form)), {
			[fc.toStringMethod]: () => `${name}(${values.map((item) => show(item))})`,
		}),
	)
const call = (name, ...args) => operation(name, (target, ...rest) => target[name](...rest), ...args)
const someArguments = (name, ...args) =>
	fc.oneof(...[...args, 0].map((_, count) => call(name, ...args.slice(0, count))))

/**
 * Applies the same operations to a plain and a reactive value. Each reader runs as an effect, a
 * watched derived value and an unwatched one, and must re-run just when its result has changed. A
 * reader given as `[read, bound]` may also re-run when `bound` changes.
 */
function agree(create, operations, readers) {
	const steps = fc.array(fc.tuple(fc.oneof(...operations), fc.boolean()), { maxLength: 25 })
	const check = (make, script, tapped) => {
		const plain = make()
		const state = reactive(make(reactive))
		if (tapped) getState(state)
		let probes = []
		const stop = scope(() => {
			probes = readers.flatMap((reader) =>
				['effect', 'watched', 'unwatched'].map((mode) => {
					const [read, bound = read] = [reader].flat()
					const probe = { read, bound, mode, runs: 0 }
					const run = () => {
						probe.runs++
						probe.result = show(read(state))
					}
					if (mode === 'effect') effect(run)
					else probe.node = derived(run)
					if (mode === 'watched') effect(() => probe.node.value)
					probe.node?.value
					return probe
				}),
			)
		})
		for (const [step, asProxy] of script) {
			const before = probes.map(({ runs, result, bound }) => [runs, result, show(bound(plain))])
			const form = (item) => (asProxy && pool.includes(item) ? reactive(item) : item)
			expect(outcome(step, state, form)).toBe(outcome(step, plain, (item) => item))
			const faults = probes.filter((probe, index) => {
				if (probe.mode === 'unwatched') probe.node.value
				const [runs, result, bound] = before[index]
				const now = show(probe.read(plain))
				const least = now === result ? 0 : 1
				const most = show(probe.bound(plain)) === bound ? least : 1
				return probe.result !== now || probe.runs - runs < least || probe.runs - runs > most
			})
			expect(faults.map(({ mode, read }) => `${mode} ${read}`)).toEqual([])
		}
		stop()
	}
	fc.assert(fc.property(create, steps, fc.boolean(), check), settings)
}

test('an object or class instance agrees with a plain one', () => {
	class Fields {
		a = 1
		b = pool[0]
	}
	const keys = ['a', 'b', '0', 'size', symbol]
	const key = fc.constantFrom(...keys)
	const flag = fc.boolean()
	const define = (target, name, item, writable, enumerable, configurable) =>
		Reflect.defineProperty(target, name, {
			value: unwrap(item),
			writable,
			enumerable,
			configurable,
		})
	const listing = (target) =>
		Reflect.ownKeys(target).map((name) => [
			name,
			Object.getOwnPropertyDescriptor(target, name).enumerable,
		])
	agree(
		fc.constantFrom(
			() => ({}),
			() => ({ a: 1, b: pool[0] }),
			(mark = (type) => type) => new (mark(Fields))(),
		),
		[
			operation('set', assign, key, value),
			operation('set', assign, key, value),
			operation('delete', (target, name) => delete target[name], key),
			operation('define', define, key, value, flag, flag, flag),
			operation('lock', (target, how) => Object[how](target), fc.constantFrom('seal', 'freeze')),
			operation('entries', Object.entries),
		],
		[
			...keys.flatMap((name) => [
				// A class's prototype chain may answer for an absent key, so adding one counts as a change.
				[
					(target) => target[name],
					(target) => [target[name], target instanceof Fields && name in target],
				],
				(target) => name in target,
				(target) => Object.hasOwn(target, name),
			]),
			[Object.keys, listing],
		],
	)
})

test('an array agrees with a plain one', () => {
	const index = fc.integer({ min: 0, max: 7 })
	const odd = fc.constantFrom(
		undefined,
		null,
		Number.NaN,
		Infinity,
		-Infinity,
		1.7,
		-0.5,
		'2',
		true,
	)
	const place = fc.oneof(fc.integer({ min: -7, max: 7 }), odd)
	const compare = (a, b) => show(a).localeCompare(show(b))
	const isObject = (item) => item?.id >= 0
	const slots = (target) => target.slice()
	agree(
		fc.sparseArray(value, { maxLength: 6 }).map((items) => () => items.slice()),
		[
			...['push', 'unshift'].map((name) => someArguments(name, value, value)),
			...['pop', 'shift', 'reverse', 'toReversed', 'flat', 'join'].map((name) => call(name)),
			someArguments('splice', place, place, value, value),
			someArguments('fill', value, place, place),
			someArguments('copyWithin', place, place, place),
			someArguments('sort', fc.constantFrom(compare, undefined, 1)),
			operation('set', assign, index, value),
			operation('delete', (target, at) => delete target[at], index),
			operation('set', assign, fc.constant('length'), place),
			...['includes', 'indexOf', 'lastIndexOf'].map((name) => someArguments(name, value, place)),
			...['map', 'filter', 'find', 'findLastIndex', 'some', 'flatMap'].map((name) =>
				call(name, fc.constantFrom(isObject, undefined)),
			),
			...['reduce', 'reduceRight'].map((name) =>
				someArguments(
					name,
					fc.constant((a, b) => a ?? b),
					value,
				),
			),
			someArguments('slice', place, place),
			call('with', place, value),
			call('at', place),
			operation('seal', (target, roll) => roll || Object.seal(target), fc.nat(5)),
		],
		[
			...[0, 1, 2, 3, 5, 8].flatMap((at) => [(target) => target[at], (target) => at in target]),
			(target) => target.length,
			(target) => [...target.keys()],
			slots,
			[(target) => [...target], slots],
			[Object.keys, (target) => [target.length, Object.keys(target)]],
		],
	)
})

const members = [0, 1, Number.NaN, 'a', undefined, ...pool]
const membership = [
	...members.map((key) => (target) => target.has(key)),
	(target) => target.size,
	(target) => [...target.keys()],
	(target) => [...target],
]

test('a Map agrees with a plain one', () => {
	agree(
		fc.array(fc.tuple(value, value)).map((entries) => () => new Map(entries)),
		[
			call('set', value, value),
			call('set', value, value),
			...['get', 'has', 'delete'].map((name) => call(name, value)),
			call('clear'),
		],
		[...membership, ...members.map((key) => (target) => target.get(key))],
	)
})

test('a Set agrees with a plain one', () => {
	agree(
		fc.array(value).map((items) => () => new Set(items)),
		[...['add', 'add', 'has', 'delete'].map((name) => call(name, value)), call('clear')],
		membership,
	)
})
