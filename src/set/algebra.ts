import { type Equals, toEquals } from '../array/equality'
import { inOneForm, isTracked } from '../array/tracking'
import { checkIterable } from './check'

// An input may be an iterator that runs once, so none is iterated twice unless it is a Set.

function checkOperands<A, B>(caller: string, a: unknown, b: unknown, equals?: Equals<A, B>): void {
	checkIterable(caller, a, 'a')
	checkIterable(caller, b, 'b')
	toEquals(caller, equals)
}

/** Operands fit for looking up the values of `a` in `b`. A reactive Set knows both forms of an object. */
function forLookUp<A, B>(a: Iterable<A>, b: Iterable<B>): readonly [Iterable<A>, Iterable<B>] {
	return b instanceof Set && isTracked(b) ? [a, b] : inOneForm([a, b])
}

function asSet<T>(values: Iterable<T>): ReadonlySet<T> {
	return values instanceof Set ? values : new Set(values)
}

function some<T>(values: Iterable<T>, test: (value: T) => unknown): boolean {
	for (const value of values) if (test(value)) return true
	return false
}

/** Tests whether `b` has a value of `a`. */
function memberOf<A, B>(b: Iterable<B>, equals?: Equals<A, B>): (value: A) => boolean {
	const members = asSet(b)
	if (equals) return (value) => some(members, (member) => equals(value, member))
	return (value) => (members as ReadonlySet<unknown>).has(value)
}

/** For `memberOf` the other way round: `equals` always gets the value of `a` first. */
function flipped<A, B>(equals?: Equals<A, B>): Equals<B, A> | undefined {
	return equals && ((b, a) => equals(a, b))
}

/** Adds to `result` each value that passes `test`, unless it has an equal one. */
function collect<T>(
	result: Set<T>,
	values: Iterable<T>,
	equals: Equals<T> | undefined,
	test: (value: T) => boolean = () => true,
): Set<T> {
	for (const value of values) {
		if (test(value) && !(equals && some(result, (kept) => equals(kept, value)))) result.add(value)
	}
	return result
}

function includesAll<A, B>(b: Iterable<B>, a: Iterable<A>, equals?: Equals<A, B>): boolean {
	const [values, members] = forLookUp(a, b)
	const inB = memberOf(members, equals)
	return !some(values, (value) => !inB(value))
}

/** The values of `a` that are in `b` if `wanted`, and the others if not. */
function sift<A, B>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals: Equals<A | B> | undefined,
	wanted: boolean,
): Set<A> {
	const [values, members] = forLookUp(a, b)
	const inB = memberOf<A, B>(members, equals)
	return collect(new Set<A>(), values, equals, (value) => inB(value) === wanted)
}

/**
 * The values in `a` or `b`.
 * @example union([1, 2], new Set([2, 3])) // Set {1, 2, 3}
 */
export function union<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A | B> {
	checkOperands('union', a, b, equals)
	const [left, right] = inOneForm([a, b])
	return collect(collect(new Set<A | B>(), left, equals), right, equals)
}

/**
 * The values of `a` that are in `b`.
 * @example intersection([1, 2], [2, 3]) // Set {2}
 */
export function intersection<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A> {
	checkOperands('intersection', a, b, equals)
	return sift(a, b, equals, true)
}

/**
 * The values of `a` that are not in `b`.
 * @example difference([1, 2], [2, 3]) // Set {1}
 */
export function difference<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A> {
	checkOperands('difference', a, b, equals)
	return sift(a, b, equals, false)
}

/**
 * The values in only one of `a` and `b`.
 * @example symmetricDifference([1, 2], [2, 3]) // Set {1, 3}
 */
export function symmetricDifference<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A | B> {
	checkOperands('symmetricDifference', a, b, equals)
	const [left, right] = inOneForm([a, b]).map(asSet<A | B>)
	const inLeft = memberOf(left, flipped(equals))
	const inRight = memberOf(right, equals)
	const result = collect(new Set<A | B>(), left, equals, (value) => !inRight(value))
	return collect(result, right, equals, (value) => !inLeft(value))
}

/**
 * Whether every value of `a` is in `b`.
 * @example isSubset([1], [1, 2]) // true
 */
export function isSubset<A, B = A>(a: Iterable<A>, b: Iterable<B>, equals?: Equals<A, B>): boolean {
	checkOperands('isSubset', a, b, equals)
	return includesAll(b, a, equals)
}

/**
 * Whether every value of `b` is in `a`.
 * @example isSuperset([1, 2], [1]) // true
 */
export function isSuperset<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A, B>,
): boolean {
	checkOperands('isSuperset', a, b, equals)
	return includesAll(a, b, flipped(equals))
}

/**
 * Whether `a` and `b` share no value.
 * @example isDisjoint([1], [2]) // true
 */
export function isDisjoint<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A, B>,
): boolean {
	checkOperands('isDisjoint', a, b, equals)
	const [values, members] = forLookUp(a, b)
	return !some(values, memberOf(members, equals))
}

/**
 * Whether `a` and `b` have the same values, whatever their order and repeats.
 * @example areEqual([1, 2, 2], [2, 1]) // true
 */
export function areEqual<A, B = A>(a: Iterable<A>, b: Iterable<B>, equals?: Equals<A, B>): boolean {
	checkOperands('areEqual', a, b, equals)
	const [first, second] = inOneForm([a, b])
	const left = asSet(first)
	const right = asSet(second)
	if (!equals) return left.size === right.size && includesAll(right, left)
	return includesAll(right, left, equals) && includesAll(left, right, flipped(equals))
}

/**
 * Whether `a` has the value.
 * @example has(users, { id: 7 }, (user, wanted) => user.id === wanted.id)
 */
export function has<A, V = A>(a: Iterable<A>, value: V, equals?: Equals<A, V>): boolean {
	checkIterable('has', a, 'a')
	const same = toEquals('has', equals)
	if (!equals && a instanceof Set) return a.has(value)
	if (!equals && Array.isArray(a)) return a.includes(value)
	return some(a, (member) => same(member, value))
}
