import { same } from '../../shared/same'

/** How many objects one check may look at. It bounds the recursion, and ends a cycle. */
const BUDGET = 64

type Fields = Record<string, unknown>

/**
 * Tells that small pieces of plain data are equal, as nearly all rows of a poll are, with no lookup
 * and no allocation. Where it says no, they may be equal still.
 */
export class QuickCheck {
	/** The objects found equal, in pairs: the one in the state, then the one given. */
	readonly pairs: object[] = []
	private budget = 0

	isEqual(current: unknown, next: unknown): boolean {
		const { length } = this.pairs
		this.budget = BUDGET
		if (this.compare(current, next)) return true
		if (this.pairs.length > length) this.pairs.length = length
		return false
	}

	private compare(a: unknown, b: unknown): boolean {
		if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
			// A function may be one that is inherited.
			return same(a, b) && typeof a !== 'function'
		const prototype = Object.getPrototypeOf(a)
		if (--this.budget < 0 || prototype !== Object.getPrototypeOf(b)) return false
		if (prototype === Date.prototype) return same(Number(a), Number(b))
		const isEqual =
			prototype === Object.prototype
				? this.compareFields(a as Fields, b as Fields)
				: prototype === Array.prototype && this.compareItems(a as unknown[], b as unknown[])
		if (isEqual) this.pairs.push(a, b)
		return isEqual
	}

	private compareFields(a: Fields, b: Fields): boolean {
		let balance = 0
		for (const key in b) {
			const value = a[key]
			// This would lead to a prototype, unless it is an own key.
			if (key === '__proto__' || !this.compare(value, b[key])) return false
			if (value === undefined && !(key in a)) return false
			balance++
		}
		for (const _ in a) balance--
		return balance === 0
	}

	private compareItems(a: unknown[], b: unknown[]): boolean {
		if (a.length !== b.length) return false
		for (let index = 0; index < a.length; index++)
			if (a[index] === undefined || !this.compare(a[index], b[index])) return false
		return true
	}
}
