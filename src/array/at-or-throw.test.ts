import { expect, it } from 'vitest'
import { atOrThrow } from './at-or-throw'

it('gives an item that is in bounds', () => {
	expect([atOrThrow([1, 2], -2), atOrThrow([undefined], 0)]).toEqual([1, undefined])
})
