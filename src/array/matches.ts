import { sameValueZero } from '../shared/same'
import { enumerableKeys, isPlainObject, type Properties } from './objects'
import { type Given, propertyReader, type Reader } from './selector'

type Primitive = string | number | bigint | boolean | symbol | null | undefined
type Callable = (...args: never[]) => unknown
type KeyOf<T> = T extends unknown ? keyof T : never
type Field<T, K> = T extends unknown ? (K extends keyof T ? T[K] : undefined) : never
type ElementOrSelf<T> = T extends readonly (infer Element)[] ? Element : T
type Name<T> = KeyOf<T> & (string | number)
type Unprefixed<K, Prefix extends string> = K extends `${Prefix}${infer Key}` ? Key : never

/** An object query: a query per property, under its name or with the prefixes `!` and `+`. */
type Shape<T> = { readonly [K in KeyOf<T>]?: Query<Field<T, K>> } & {
	readonly [K in `!${Name<T>}`]?: Query<Field<T, Unprefixed<K, '!'>>>
} & {
	readonly [K in `${'+' | '!+'}${Name<T>}`]?: Query<
		ElementOrSelf<Field<T, Unprefixed<K, '+' | '!+'>>>
	>
}

type Records<T> = Exclude<T, Primitive | Callable | readonly unknown[]>

/** The patterns that can match a `T`. Anything goes if `T` is unknown. */
type Pattern<T> = unknown extends T
	? Primitive | object
	:
			| ([Extract<T, string | number>] extends [never] ? never : RegExp)
			| ([Records<T>] extends [never] ? never : Shape<Records<T>>)
			| ([Extract<T, string | readonly unknown[]>] extends [never]
					? never
					: object & { readonly length: Query<number> })

/** A test on a `T`: a function, a RegExp, an object of queries, an array of them, or a value. */
export type Query<T> =
	((value: Given<T>) => unknown) | Given<T> | Pattern<Given<T>> | readonly Query<T>[]

export type Test = (value: unknown) => unknown

/** A compiled object query (`all` of its clauses) or array query (any of them). */
interface Branch {
	readonly all: boolean
	readonly clauses: Clause[]
}

interface Clause {
	readonly read: Reader
	readonly negated: boolean
	/** With the prefix `+`: an array stands for its elements. */
	readonly spread: boolean
	readonly query: Test | Branch
}

/**
 * The predicate that a query stands for.
 * @example users.filter(matches({ name: /^A/, '!role': 'admin' }))
 */
export function matches<T, S extends T>(query: (value: T) => value is S): (value: T) => value is S
export function matches<T>(query: (value: T) => unknown): (value: T) => boolean
export function matches<T = unknown>(query: Query<T>): (value: T) => boolean
export function matches(query: unknown): (value: unknown) => boolean {
	const test = toTest('matches', query)
	return (value) => Boolean(test(value))
}

export function toTest(caller: string, query: unknown): Test {
	if (!isCompound(query)) return simpleTest(query)
	const branches = compile(query)
	const root = branches.get(query) as Branch
	return (value) => evaluate(caller, root, value, branches.size)
}

function isCompound(query: unknown): query is Properties | unknown[] {
	return Array.isArray(query) || isPlainObject(query)
}

function simpleTest(query: unknown): Test {
	if (typeof query === 'function') return query as Test
	if (!(query instanceof RegExp)) return (value) => sameValueZero(value, query)
	const pattern = new RegExp(query)
	return (value) => {
		pattern.lastIndex = 0
		return (typeof value === 'string' || typeof value === 'number') && pattern.test(String(value))
	}
}

const itself: Reader = (value) => value

/** Makes a branch of each object and array in the query, without recursion. */
function compile(root: Properties | unknown[]): Map<Properties | unknown[], Branch> {
	const branches = new Map<Properties | unknown[], Branch>()
	const nodeFor = (query: unknown): Test | Branch => {
		if (!isCompound(query)) return simpleTest(query)
		const branch = branches.get(query) ?? { all: !Array.isArray(query), clauses: [] }
		branches.set(query, branch)
		return branch
	}
	nodeFor(root)
	// The loop also reaches the branches that it adds.
	for (const [source, { clauses }] of branches) {
		if (Array.isArray(source)) {
			for (const query of source) {
				clauses.push({ read: itself, negated: false, spread: false, query: nodeFor(query) })
			}
			continue
		}
		for (const key of enumerableKeys(source)) {
			const prefix = typeof key === 'string' ? (/^!?\+?(?=.)/s.exec(key)?.[0] ?? '') : ''
			clauses.push({
				read: propertyReader(typeof key === 'string' ? key.slice(prefix.length) : key),
				negated: prefix.includes('!'),
				spread: prefix.includes('+'),
				query: nodeFor(source[key]),
			})
		}
	}
	return branches
}

/** A branch that waits for the verdict of one of its clauses on `candidates[next - 1]`. */
interface Frame {
	readonly branch: Branch
	readonly value: unknown
	readonly clause: number
	readonly candidates: readonly unknown[]
	next: number
}

/** Nested branches wait on a stack of our own, so that a query may be of any depth. */
function evaluate(caller: string, branch: Branch, value: unknown, branchCount: number): boolean {
	const waiting: Frame[] = []
	let outcome = advance(branch, value, 0)
	for (;;) {
		if (typeof outcome !== 'boolean') {
			// More frames than branches means that some branch waits for itself.
			if (waiting.push(outcome) > branchCount) {
				throw new TypeError(`${caller}: query must not contain itself`)
			}
			outcome = false
		}
		const frame = waiting.at(-1)
		if (!frame) return outcome
		const { all, clauses } = frame.branch
		const { query, negated } = clauses[frame.clause]
		if (!outcome && frame.next < frame.candidates.length) {
			outcome = advance(query as Branch, frame.candidates[frame.next++], 0)
		} else {
			waiting.pop()
			const holds: boolean = outcome !== negated
			outcome = holds === all ? advance(frame.branch, frame.value, frame.clause + 1) : holds
		}
	}
}

/** Tests clauses from `start` on, up to a verdict or to a clause that is itself a branch. */
function advance(branch: Branch, value: unknown, start: number): boolean | Frame {
	const { all, clauses } = branch
	if (all && value == null) return false
	for (let clause = start; clause < clauses.length; clause++) {
		const { read, negated, spread, query } = clauses[clause]
		const field = read(value)
		const elements: unknown[] | undefined = spread && Array.isArray(field) ? [...field] : undefined
		if (typeof query !== 'function') {
			return { branch, value, clause, candidates: elements ?? [field], next: 0 }
		}
		const found = elements ? elements.some((element) => query(element)) : Boolean(query(field))
		const holds = found !== negated
		if (holds !== all) return holds
	}
	return all
}
