import type { ChainMethods } from './chain-methods'
import { checkArray } from './check'
import * as steps from './steps'

type Step = (array: unknown[], ...args: unknown[]) => unknown

/** Every step by name: the native methods of this runtime, and the helpers. */
function allSteps(): Record<string, Step> {
	const natives: Record<string, Step> = {}
	for (const name of Object.getOwnPropertyNames(Array.prototype)) {
		if (name === 'constructor' || typeof Reflect.get(Array.prototype, name) !== 'function') continue
		// Looked up on the array, because a reactive one has its own versions.
		natives[name] = (array, ...args) => Reflect.apply(Reflect.get(array, name), array, args)
	}
	return {
		...natives,
		...(steps as unknown as Record<string, Step>),
		// Reordering is a step towards a result, and must not disturb the input.
		sort: (array, ...args) => natives.sort(array.slice(), ...args),
		reverse: (array) => array.slice().reverse(),
		unionBy: (array, by, ...others) =>
			steps.unionBy(by as (item: unknown) => unknown, array, ...(others as unknown[][])),
	}
}

function classWithSteps(): new <T>() => ChainMethods<T> {
	class Steps {}
	for (const [name, step] of Object.entries(allSteps())) {
		Object.defineProperty(Steps.prototype, name, {
			value(this: Chain<unknown>, ...args: unknown[]): unknown {
				const result = step(this.val(), ...args)
				return Array.isArray(result) ? Reflect.construct(this.constructor, [result]) : result
			},
			writable: true,
			configurable: true,
		})
	}
	return Steps as new <T>() => ChainMethods<T>
}

const Steps: new <T>() => ChainMethods<T> = /* @__PURE__ */ classWithSteps()

/**
 * An array with the helpers and the native methods as methods. A step that gives an array gives a
 * chain of the same class, made with `new this.constructor(array)`; any other gives its result.
 */
export class Chain<T> extends Steps<T> {
	readonly #array: readonly T[]

	constructor(array: readonly T[]) {
		super()
		checkArray('chain', array)
		this.#array = array
	}

	get length(): number {
		return this.#array.length
	}

	/** Ends the chain, and gives its array. */
	val(): T[] {
		return this.#array as T[]
	}

	toJSON(): T[] {
		return this.val()
	}

	[Symbol.iterator](): IterableIterator<T> {
		return this.#array.values()
	}
}

/**
 * Starts a chain of steps on the array.
 * @example chain([1, 2, 2, 3]).without(1).unique().join('-') // '2-3'
 */
export function chain<T>(array: readonly T[]): Chain<T> {
	return new Chain(array)
}
