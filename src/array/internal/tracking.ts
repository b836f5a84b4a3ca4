// All that the helpers know of reactive collections, since they never import the core.

import { isObject } from '../../shared/is-object'
import { batchKey, rawOf } from '../../shared/raw-access'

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

export function isTracked(collection: object): boolean {
	return batchOf(collection) !== undefined
}

/**
 * Makes operands fit to compare. A reactive collection hands out proxies, so when it meets a plain
 * one, all become arrays in which a raw object is replaced by its proxy, if any of them has that.
 */
export function inOneForm<Operands extends readonly Iterable<unknown>[]>(
	operands: readonly [...Operands],
): readonly [...Operands] {
	if (!operands.some(isTracked) || operands.every(isTracked)) return operands
	const arrays = operands.map((operand) => [...operand])
	const proxies = new Map<unknown, unknown>()
	for (const array of arrays)
		for (const item of array)
			if (isObject(item) && rawOf(item) !== item) proxies.set(rawOf(item), item)
	return arrays.map((array) => array.map((item) => proxies.get(item) ?? item)) as never
}
