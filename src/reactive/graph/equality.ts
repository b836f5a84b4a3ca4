import { expectFunction } from '../../shared/expect-function'
import { outside } from './context'

export interface EqualityOptions<T> {
	/** A value that this finds equal to the last is no change, and the last is kept. */
	equals?: (last: T, next: T) => boolean
}

export type Equals<T> = NonNullable<EqualityOptions<T>['equals']>

/** Checks a function that `caller` was given as the option `name`, and has it run untracked. */
export function untrackedOption<Args extends unknown[], Result>(
	caller: string,
	fn: (...args: Args) => Result,
	name: string,
): (...args: Args) => Result {
	expectFunction(caller, fn, name)
	return (...args) => outside(() => fn(...args))
}

/** A getter that gives its last result again, for as long as the new ones equal it. */
export function keepingEqual<Args extends unknown[], T>(
	getter: (...args: Args) => T,
	equals: Equals<T>,
): (...args: Args) => T {
	let last: [T] | undefined
	return (...args) => {
		const next = getter(...args)
		if (!last || !equals(last[0], next)) last = [next]
		return last[0]
	}
}
