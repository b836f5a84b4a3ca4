import { checkArray, checkNoSecond } from './internal/check'
import { sameContent } from './internal/deep-equality'

/**
 * Whether two arrays have the same content at every depth. Cycles are allowed.
 * @example equalsDeep([{ a: [1] }], [{ a: [1] }]) // true
 */
export function equalsDeep(a: readonly unknown[], b: readonly unknown[]): boolean
export function equalsDeep(a: readonly unknown[], b: readonly unknown[], extra?: unknown): boolean {
	checkArray('equalsDeep', a, 'a')
	checkArray('equalsDeep', b, 'b')
	checkNoSecond('equalsDeep', extra, 'b')
	return sameContent(a, b)
}
