import { isObject } from '../shared/is-object'

/**
 * Makes equal arrays and objects one and the same, at every depth of the lists, which it changes.
 * The helpers compare by identity, and JSON has none: two equal records are one value.
 */
export function shareEqual(...lists: unknown[][]): void {
	const known = new Map<string, { readonly value: object; readonly name: string }>()

	/** Shares `holder[key]`, and gives a text that only the values equal to it have. */
	function share(holder: object, key: string | number): string {
		const value: unknown = Reflect.get(holder, key)
		if (!isObject(value)) return JSON.stringify(value)
		const content = Array.isArray(value)
			? `[${value.map((_, index) => share(value, index))}`
			: `{${Object.keys(value)
					.sort()
					.map((field) => JSON.stringify(field) + share(value, field))}`
		// A short name stands for the content, or deep nesting would copy it at each level.
		const first = known.get(content) ?? { value, name: `#${known.size}` }
		known.set(content, first)
		Reflect.set(holder, key, first.value)
		return first.name
	}

	for (const list of lists) for (const index of list.keys()) share(list, index)
}
