import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { keyBy } from './key-by'

it('keyBy gives a null-prototype object in which the last item wins', () => {
	expect(keyBy(users, 'role').admin).toBe(users[3])
	const keyed = keyBy(['__proto__', 'constructor'], (key) => key)
	expect(Object.getPrototypeOf(keyed)).toBe(null)
	expect(Object.keys(keyed)).toEqual(['__proto__', 'constructor'])
})
