import { expect, it } from 'vitest'
import { sparse } from '../testing/samples'
import { densify } from './densify'

it('drops holes alone', () => {
	const values = sparse().concat(0, '')
	expect(densify(values)).toStrictEqual([1, undefined, null, 0, ''])
})
