import { expect, it } from 'vitest'
import { nest } from '../testing/samples'
import { flattenDeep } from './flatten-deep'

it('flattenDeep does not take a shared array for a cycle', () => {
	const shared = nest(1, 20)
	expect(flattenDeep([shared, nest(shared, 20), shared])).toEqual([1, 1, 1])
})
