// A live board over 100,000 orders. Each step prints what re-ran, and why nothing more had to.
import { atomic, effect, live, reactive } from 'lurcher'

const store = reactive({
	orders: Array.from({ length: 100_000 }, (_, id) => ({
		id,
		price: (id * 7919) % 100_000,
		open: id % 2 === 0,
		note: '',
	})),
})

let reruns = {}
/** Counts the calls of `fn`, for the report. */
function counted(name, fn) {
	return (order) => {
		reruns[name] = (reruns[name] ?? 0) + 1
		return fn(order)
	}
}

const open = live(() => store.orders).filter(counted('filter', (order) => order.open))
const price = counted('price', (order) => order.price)
const top = open.sortBy(price, 'desc').slice(0, 3)
const total = open.sum(price)

function step(title, why, change) {
	console.log(`\n${title}`)
	reruns = {}
	change()
	const calls = Object.entries(reruns).map(([name, count]) => `${name} ×${count}`)
	console.log(`  callbacks: ${calls.join(', ') || 'none'}\n  why: ${why}`)
}

step('Show the board', 'the first read visits every order once', () => {
	effect(() =>
		console.log('  top:', top.value.map(({ id, price }) => `#${id} ${price}`).join(', ')),
	)
	effect(() => console.log('  total:', total.value))
})

step('Reprice a cheap order', 'its sort key and its amount; the top three are the same', () => {
	store.orders[51234].price = 7
})

step('Make it the dearest', 'the same two callbacks, and now the top three differ', () => {
	store.orders[51234].price = 250_000
})

step('Write a note', 'nothing reads notes', () => {
	store.orders[51234].note = 'call first'
})

step('Close it and add another, in one batch', 'two orders changed; each effect ran once', () => {
	atomic(() => {
		store.orders[51234].open = false
		store.orders.push({ id: 100_000, price: 120_000, open: true, note: '' })
	})
})
