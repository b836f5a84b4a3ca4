import { type Equals, toEquals } from '../../array/internal/equality'
import { inOneForm, isTracked } from '../../array/internal/tracking'
import { checkIterable } from './check'

// An input may be an iterator that runs once, so none is iterated twice unless it is a Set.

export function checkOperands<A, B>(
	caller: string,
	a: unknown,
	b: unknown,
	equals?: Equals<A, B>,
): void {
	checkIterable(caller, a, 'a')
	checkIterable(caller, b, 'b')
	toEquals(caller, equals)
}

/** Operands fit for looking up the values of `a` in `b`. A reactive Set knows both forms of an object. */
export function forLookUp<A, B>(
	a: Iterable<A>,
	b: Iterable<B>,
): readonly [Iterable<A>, Iterable<B>] {
	return b instanceof Set && isTracked(b) ? [a, b] : inOneForm([a, b])
}

export function asSet<T>(values: Iterable<T>): ReadonlySet<T> {
	return values instanceof Set ? values : new Set(values)
}

export function some<T>(values: Iterable<T>, test: (value: T) => unknown): boolean {
	for (const value of values) if (test(value)) return true
	return false
}

/** Tests whether `b` has a value of `a`. */
export function memberOf<A, B>(b: Iterable<B>, equals?: Equals<A, B>): (value: A) => boolean {
	const members = asSet(b)
	if (equals) return (value) => some(members, (member) => equals(value, member))
	return (value) => (members as ReadonlySet<unknown>).has(value)
}

/** For `memberOf` the other way round: `equals` always gets the value of `a` first. */
export function flipped<A, B>(equals?: Equals<A, B>): Equals<B, A> | undefined {
	return equals && ((b, a) => equals(a, b))
}

/** Adds to `result` each value that passes `test`, unless it has an equal one. */
export function collect<T>(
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

export function includesAll<A, B>(b: Iterable<B>, a: Iterable<A>, equals?: Equals<A, B>): boolean {
	const [values, members] = forLookUp(a, b)
	const inB = memberOf(members, equals)
	return !some(values, (value) => !inB(value))
}

/** The values of `a` that are in `b` if `wanted`, and the others if not. */
export function sift<A, B>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals: Equals<A | B> | undefined,
	wanted: boolean,
): Set<A> {
	const [values, members] = forLookUp(a, b)
	const inB = memberOf<A, B>(members, equals)
	return collect(new Set<A>(), values, equals, (value) => inB(value) === wanted)
}
