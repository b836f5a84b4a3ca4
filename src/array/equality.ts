import { sameValueZero } from '../shared/same'
import { checkFunction } from './check'

/** Tells whether two values count as the same. */
export type Equals<A, B = A> = (a: A, b: B) => unknown

export function toEquals<A, B>(caller: string, equals: Equals<A, B> | undefined): Equals<A, B> {
	if (equals === undefined) return sameValueZero
	checkFunction(caller, equals, 'equals')
	return equals
}
