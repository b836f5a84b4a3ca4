import { expect, it } from 'vitest'
import { mapAggregated } from './map-aggregated'

it('mapAggregated maps, even as the array changes', () => {
	const array = [1, 2]
	expect(mapAggregated(array, (n) => array.shift() + n)).toEqual([2, 4])
})
