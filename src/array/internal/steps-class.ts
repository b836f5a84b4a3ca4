import * as steps from '../steps'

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

/** A class with each step as a method, which works on the `val()` that a subclass provides. */
export function classWithSteps(): new () => object {
	class Steps {}
	for (const [name, step] of Object.entries(allSteps())) {
		Object.defineProperty(Steps.prototype, name, {
			value(this: { val(): unknown[] }, ...args: unknown[]): unknown {
				const result = step(this.val(), ...args)
				return Array.isArray(result) ? Reflect.construct(this.constructor, [result]) : result
			},
			writable: true,
			configurable: true,
		})
	}
	return Steps
}
