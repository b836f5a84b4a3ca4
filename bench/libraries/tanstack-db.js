import {
	BTreeIndex,
	createCollection,
	createLiveQueryCollection,
	eq,
	inArray,
	lt,
	multiply,
	sum,
} from '@tanstack/db'
import { REGIONS } from '../harness/indexes.js'

/** A collection that is written as a server's changes are, with no optimistic layer. */
function collectionOf(rows, indexed) {
	let channel
	const send = (type, values) => {
		channel.begin()
		for (const value of values) channel.write({ type, value })
		channel.commit()
	}
	const collection = createCollection({
		getKey: (row) => row.id,
		startSync: true,
		gcTime: 0,
		sync: {
			sync(given) {
				channel = given
				send('insert', rows)
				channel.markReady()
			},
		},
	})
	collection.createIndex((row) => row[indexed], { indexType: BTreeIndex })
	const update = (id, changes) => send('update', [{ ...collection.get(id), ...changes }])
	return { collection, update }
}

const liveQuery = (query) => createLiveQueryCollection({ query, startSync: true, gcTime: 0 })

function totalsWhere(sales, key, test, draw) {
	const { collection } = collectionOf(sales, key)
	return (parameter) => {
		const query = liveQuery((q) =>
			q
				.from({ sale: collection })
				.where(({ sale }) => test(sale[key], parameter))
				.groupBy(({ sale }) => sale.region)
				.select(({ sale }) => ({ region: sale.region, total: sum(sale.amount) })),
		)
		const totals = new Array(REGIONS).fill(0)
		for (const { region, total } of query.toArray) totals[region] = total
		query.cleanup()
		draw(totals)
	}
}

export const salesUntil = (sales, _, draw) => totalsWhere(sales, 'time', lt, draw)
export const salesOf = (sales, _, draw) => totalsWhere(sales, 'store', inArray, draw)

export function joinedSales(saleRows, customerRows, draw) {
	const sales = collectionOf(saleRows, 'customerId')
	const customers = collectionOf(customerRows, 'id')
	const joined = liveQuery((q) =>
		q
			.from({ sale: sales.collection })
			.innerJoin({ customer: customers.collection }, ({ sale, customer }) =>
				eq(sale.customerId, customer.id),
			)
			.select(({ sale, customer }) => ({ rebate: multiply(sale.amount, customer.discount) })),
	)
	// Adding up the differences takes constant time; its own `sum` rescans the group.
	let total = joined.toArray.reduce((all, { rebate }) => all + rebate, 0)
	joined.subscribeChanges(
		(changes) => {
			for (const { type, value, previousValue } of changes)
				total += (type === 'delete' ? -1 : 1) * value.rebate - (previousValue?.rebate ?? 0)
		},
		{ includeInitialState: false },
	)
	const editor = (table, key) => (id, value) => {
		table.update(id, { [key]: value })
		draw(total)
	}
	return { assign: editor(sales, 'customerId'), discount: editor(customers, 'discount') }
}
