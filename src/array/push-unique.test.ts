import { expect, it } from 'vitest'
import { reactive } from '../reactive'
import { pushUnique } from './push-unique'

it.each([1, 100])('appends what is absent from values given %i times, in either form', (times) => {
	const [held, absent] = [{}, {}]
	const state = reactive([held, NaN])
	const values = Array.from({ length: times }, () => [
		held,
		reactive(held),
		NaN,
		absent,
		reactive(absent),
	])
	expect(pushUnique(state, ...values.flat())).toBe(3)
	expect(state[2]).toBe(reactive(absent))
})
