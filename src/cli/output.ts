import { isObject } from '../shared/is-object'

/** A string prints bare. JSON has no `undefined` and no `NaN`, so both are `null`. */
export function format(result: unknown, indented: boolean): string {
	if (typeof result === 'string') return result
	if (result === Infinity || result === -Infinity)
		throw new RangeError('the result is too large for a number')
	return JSON.stringify(result ?? null, undefined, indented ? 2 : undefined)
}

/** An item as `Array.prototype.join` shows it, but with JSON in place of `[object Object]`. */
export function joinable(item: unknown): unknown {
	if (Array.isArray(item)) return item.map(joinable)
	return isObject(item) ? JSON.stringify(item) : item
}

/** A message may quote the user's text, which must neither break the line nor drive the terminal. */
export function oneLine(message: string): string {
	return message.replace(
		/[\p{Cc}\p{Zl}\p{Zp}]/gu,
		(mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
	)
}
