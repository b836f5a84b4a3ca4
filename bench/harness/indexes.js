// The data of the Indexes suite: sales that are chosen by time or by store and summed by region,
// and orders joined to their customers.

import { createRandom, times } from './data.js'

export const REGIONS = 10
/** Each store has this many sales, and each step of a bound passes as many. */
export const MOVED = 100
export const CUSTOMERS = 1000

/** `time` is a shuffle of the ids, so neither key follows the order of the rows. */
export function makeSales(count) {
	const random = createRandom()
	const moments = times(count, (time) => time)
	for (let index = count - 1; index > 0; index--) {
		const other = random(index + 1)
		;[moments[index], moments[other]] = [moments[other], moments[index]]
	}
	return moments.map((time, id) => ({
		id,
		time,
		store: time % (count / MOVED),
		region: random(REGIONS),
		amount: random(1000),
		customerId: random(CUSTOMERS),
	}))
}

export const makeCustomers = () => times(CUSTOMERS, (id) => ({ id, discount: id % 7 }))

export const rebateOf = (amount, discount) => amount * discount
