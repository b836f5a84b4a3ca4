import { expect, it, vi } from 'vitest'
import { failOdd, thrownBy } from '../testing/samples'
import { forEachAggregated } from './for-each-aggregated'
import { mapAggregated } from './map-aggregated'

it.each([
	['forEachAggregated', forEachAggregated],
	['mapAggregated', mapAggregated],
])('%s runs all, then throws', (_, run) => {
	const fn = vi.fn(failOdd)
	expect(thrownBy(() => run([1, 2], fn))).toBe(1)
	expect(fn).toHaveBeenCalledTimes(2)
	const error = thrownBy(() => run([1, 2, 3], fn))
	expect(error).toBeInstanceOf(AggregateError)
	expect(error.errors).toEqual([1, 3])
})
