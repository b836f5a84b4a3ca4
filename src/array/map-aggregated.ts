import { runAll, type Visitor } from './internal/run'

/**
 * Maps every item, then throws the one error, or an `AggregateError` for several.
 * @example mapAggregated(lines, (line) => JSON.parse(line))
 */
export function mapAggregated<T, R>(array: readonly T[], fn: Visitor<T, R>): R[] {
	return runAll('mapAggregated', array, fn)
}
