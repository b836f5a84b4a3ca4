import { expectFunction } from '../../shared/expect-function'
import { checkArray } from './check'

export type Visitor<T, R = unknown> = (item: T, index: number) => R

/** The items to visit, copied so that a callback that changes the array does not change the run. */
export function itemsFor<T>(caller: string, array: readonly T[], fn: unknown): T[] {
	checkArray(caller, array)
	expectFunction(caller, fn, 'fn')
	return [...array]
}

export function throwAny(caller: string, errors: unknown[]): void {
	if (errors.length === 1) throw errors[0]
	if (errors.length > 1) throw new AggregateError(errors, `${caller}: ${errors.length} calls threw`)
}

export function runAll<T, R>(caller: string, array: readonly T[], fn: Visitor<T, R>): R[] {
	const errors: unknown[] = []
	const results: R[] = []
	itemsFor(caller, array, fn).forEach((item, i) => {
		try {
			results.push(fn(item, i))
		} catch (error) {
			errors.push(error)
		}
	})
	throwAny(caller, errors)
	return results
}
