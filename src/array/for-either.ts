import { itemsFor, throwAny, type Visitor } from './internal/run'

/**
 * The result of the first call that does not throw. If all do, throws the one error, or an
 * `AggregateError` for several. An empty array gives `undefined`.
 * @example forEither(parsers, (parse) => parse(text))
 */
export function forEither<T, R>(array: readonly T[], fn: Visitor<T, R>): R | undefined {
	const errors: unknown[] = []
	for (const [i, item] of itemsFor('forEither', array, fn).entries()) {
		try {
			return fn(item, i)
		} catch (error) {
			errors.push(error)
		}
	}
	throwAny('forEither', errors)
}
