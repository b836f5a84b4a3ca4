import type { Kind } from '../reactive/internal'

/** A function in a field of a class instance is behaviour, as its methods are, and not data. */
export function isArrowField(kind: Kind, value: unknown): boolean {
	return kind.isClass && typeof value === 'function'
}
