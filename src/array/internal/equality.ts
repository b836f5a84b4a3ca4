import { expectFunction } from '../../shared/expect-function'
import { sameValueZero } from '../../shared/same-value-zero'

/** Tells whether two values count as the same. */
export type Equals<A, B = A> = (a: A, b: B) => unknown

export function toEquals<A, B>(caller: string, equals: Equals<A, B> | undefined): Equals<A, B> {
	if (equals === undefined) return sameValueZero
	expectFunction(caller, equals, 'equals')
	return equals
}
