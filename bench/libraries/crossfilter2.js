import crossfilter from 'crossfilter2'

function totalsBy(sales, keyOf, draw) {
	const all = crossfilter(sales)
	const totals = all
		.dimension((sale) => sale.region)
		.group()
		.reduceSum((sale) => sale.amount)
	return {
		dimension: all.dimension(keyOf),
		show: () => draw(totals.all().map(({ value }) => value)),
	}
}

export function salesUntil(sales, _, draw) {
	const { dimension, show } = totalsBy(sales, (sale) => sale.time, draw)
	return (end) => {
		dimension.filterRange([0, end])
		show()
	}
}

/** A choice of several values takes a filter function, which is run for every row. */
export function salesOf(sales, _, draw) {
	const { dimension, show } = totalsBy(sales, (sale) => sale.store, draw)
	return (stores) => {
		const wanted = new Set(stores)
		dimension.filterFunction((store) => wanted.has(store))
		show()
	}
}
