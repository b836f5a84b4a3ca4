import { expect, it } from 'vitest'
import { sparse } from '../testing/samples'
import { compact } from './compact'

it('drops holes and nullish values', () => {
	const values = sparse().concat(0, '')
	expect(compact(values)).toEqual([1, 0, ''])
})
