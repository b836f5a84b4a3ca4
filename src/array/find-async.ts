import { itemsFor, type Visitor } from './internal/run'

/**
 * The first item for which `fn` resolves to a truthy value. Each call waits for the one before.
 * @example await findAsync(mirrors, isReachable)
 */
export async function findAsync<T>(array: readonly T[], fn: Visitor<T>): Promise<T | undefined> {
	for (const [i, item] of itemsFor('findAsync', array, fn).entries()) {
		if (await fn(item, i)) return item
	}
}
