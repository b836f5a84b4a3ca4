import { effect, reactive } from 'lurcher'
import { pluck } from 'lurcher/array'
import { live } from 'lurcher/live'

const orders = reactive([
	{ name: 'a', price: 10, open: true },
	{ name: 'b', price: 20, open: false },
	{ name: 'c', price: 30, open: true },
])
const open = live(orders).filter((order) => order.open)
const ranked = open.sortBy((order) => order.price, 'desc')
const total = open.sum((order) => order.price)

effect(() => console.log(`${pluck(ranked.value, 'name')} ${total.value}`))
orders[0].price = 50
