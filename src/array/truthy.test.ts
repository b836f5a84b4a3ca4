import { expect, it } from 'vitest'
import { sparse } from '../testing/samples'
import { truthy } from './truthy'

it('drops every falsy value', () => {
	const values = sparse().concat(0, '')
	expect(truthy(values)).toEqual([1])
})
