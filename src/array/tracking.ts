// All that the helpers know of reactive collections, since they never import the core.

import { batchKey } from '../raw-access'

type Batch = <R>(fn: () => R) => R

function batchOf(collection: object): Batch | undefined {
	return (collection as { [batchKey]?: Batch })[batchKey]
}

/** Runs `fn`: on a reactive collection as one batch, which subscribes its caller to nothing. */
export function batched<R>(collection: object, fn: () => R): R {
	const batch = batchOf(collection)
	return batch ? batch(fn) : fn()
}

/** The elements, fit for an index loop, which on a reactive array would subscribe per index. */
export function indexable<T>(array: readonly T[]): readonly T[] {
	return batchOf(array) ? array.slice() : array
}

/**
 * Whether a reactive array holds an object that iterating it did not give. It hands out proxies,
 * and only its own `includes` knows them for the raw objects they stand for.
 */
export function holdsRaw(array: readonly unknown[], value: unknown): boolean {
	return typeof value === 'object' && value !== null && !!batchOf(array) && array.includes(value)
}
