import { runAll, type Visitor } from './internal/run'

/**
 * Calls `fn` on every item, then throws the one error, or an `AggregateError` for several.
 * @example forEachAggregated(resources, (resource) => resource.close())
 */
export function forEachAggregated<T>(array: readonly T[], fn: Visitor<T>): void {
	runAll('forEachAggregated', array, fn)
}
