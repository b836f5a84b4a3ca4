import { itemsFor, type Visitor } from './internal/run'

/**
 * The items for which `fn` resolves to a truthy value. All the calls start at once.
 * @example await filterAsync(paths, isReadable)
 */
export async function filterAsync<T>(array: readonly T[], fn: Visitor<T>): Promise<T[]> {
	const items = itemsFor('filterAsync', array, fn)
	// `async` turns a synchronous throw into a rejection, so that no earlier one goes unhandled.
	const verdicts = await Promise.all(items.map(async (item, i) => fn(item, i)))
	return items.filter((_, i) => verdicts[i])
}
