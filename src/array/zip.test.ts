import { expect, it } from 'vitest'
import { zip } from './zip'

it('gives nothing for no arrays', () => {
	expect(zip()).toEqual([])
})
