const { atomic, dom, effect, live, reactive, watch } = lurcher

const ORDER_COUNT = 100_000
const PAGE_SIZE = 10
const EDITS_PER_TICK = 100
const TIMED_TICKS = 20

// Generated data, the same at each load.

let seed = 7
function random(limit) {
	seed = (seed * 48271) % 2147483647
	return Math.floor((seed / 2147483647) * limit)
}
const pick = (choices) => choices[random(choices.length)]

const PLACES = ['Alder', 'Birch', 'Cedar', 'Harbour', 'Juniper', 'Meadow', 'Summit', 'Willow']
const TRADES = ['Bakery', 'Books', 'Clinic', 'Foundry', 'Hotel', 'Labs', 'Studio', 'Works']
const PRODUCTS = ['Desk lamp', 'Oak shelf', 'Wool rug', 'Armchair', 'Bookcase', 'Side table']
const REGIONS = ['North', 'North', 'North', 'East', 'East', 'South', 'West', 'West', 'Central']
const STATUSES = ['open', 'packed', 'shipped', 'held']

function createOrder(_, index) {
	const quantity = 1 + random(40)
	const price = 20 + random(4 + random(400))
	return {
		id: index + 1,
		customer: `${pick(PLACES)} ${pick(TRADES)}`,
		product: pick(PRODUCTS),
		region: pick(REGIONS),
		status: pick(STATUSES),
		quantity,
		price,
		total: quantity * price,
	}
}

// The state, and everything that follows from it.

const orders = reactive(Array.from({ length: ORDER_COUNT }, createOrder))
const ui = reactive({ search: '', key: 'total', order: 'desc', page: 0, streaming: true })

const found = live(orders).filter(
	(order) => !ui.search || `${order.customer} ${order.product}`.toLowerCase().includes(ui.search),
)
const sorted = found.sortBy(
	(order) => order[ui.key],
	() => ui.order,
)
const start = () => ui.page * PAGE_SIZE
const page = sorted.slice(start, () => start() + PAGE_SIZE)
const regions = found.groupBy((order) => order.region)
const revenue = found.sum((order) => order.total)

// The page.

const $ = (selector, root = document) => root.querySelector(selector)
const count = new Intl.NumberFormat('en').format
const dollars = { style: 'currency', currency: 'USD' }
const money = new Intl.NumberFormat('en', { ...dollars, maximumFractionDigits: 0 }).format
const FORMATS = { id: (id) => `#${String(id).padStart(6, '0')}`, total: money }

function showText(element, getter) {
	effect(() => {
		element.textContent = getter()
	})
}

dom.renderList($('#orders'), page, (fragment, order) => {
	for (const cell of fragment.querySelectorAll('[data-key]')) {
		const { key } = cell.dataset
		showText(cell, () => (FORMATS[key] ?? String)(order[key]))
	}
	const badge = $('span', fragment)
	effect(() => {
		badge.className = order.status
	})
})

// Every region keeps its card while it has no match, so nothing on the page moves.
const regionNames = reactive([...regions.keys()].sort())
dom.renderList($('#regions'), regionNames, (fragment, name) => {
	// A group that is kept is empty while its key is gone, and fills again when it returns.
	const group = regions.get(name)
	const total = group.sum((order) => order.total)
	const share = $('.share div', fragment)
	$('h2', fragment).textContent = name
	showText($('strong', fragment), () => money(total.value))
	showText($('span', fragment), () => `${count(group.length)} orders`)
	watch(
		() => Math.round((100 * total.value) / revenue.value) || 0,
		(percent) => share.style.setProperty('width', `${percent}%`),
		{ immediate: true },
	)
})

showText($('#revenue'), () => money(revenue.value))
showText($('#stream'), () => (ui.streaming ? 'Pause edits' : 'Resume edits'))
showText($('#range'), () =>
	found.length
		? `${count(start() + 1)}–${count(start() + page.length)} of ${count(found.length)}`
		: 'No orders match',
)
effect(() => {
	$('#previous').disabled = ui.page === 0
	$('#next').disabled = start() + PAGE_SIZE >= found.length
})

const fromFirstPage = (choice) => atomic(() => Object.assign(ui, choice, { page: 0 }))

$('#search').oninput = ({ target }) => fromFirstPage({ search: target.value.trim().toLowerCase() })
$('#previous').onclick = () => ui.page--
$('#next').onclick = () => ui.page++
$('#stream').onclick = () => {
	ui.streaming = !ui.streaming
}
for (const heading of document.querySelectorAll('th')) {
	const { key } = heading.dataset
	heading.onclick = () =>
		fromFirstPage({ key, order: ui.key === key && ui.order === 'asc' ? 'desc' : 'asc' })
	effect(() => {
		heading.ariaSort = ui.key === key ? `${ui.order}ending` : null
	})
}

// The stream of edits. Each is its own update, and the DOM is current when it returns.

function edit(order) {
	atomic(() => {
		order.quantity = Math.max(1, order.quantity + random(7) - 3)
		order.total = order.quantity * order.price
		order.status = pick(STATUSES)
	})
}

const stats = reactive({ edits: 0, durations: [] })

/** A browser's clock is too coarse for one edit, so a run of them is timed. */
function tick() {
	const targets = Array.from({ length: EDITS_PER_TICK }, () => pick(orders))
	// A random edit seldom lands on this page, so some are aimed at it.
	if (page.length && !random(4)) targets[0] = pick(page.value)
	const began = performance.now()
	for (const order of targets) edit(order)
	stats.durations = [...stats.durations, performance.now() - began].slice(-TIMED_TICKS)
	stats.edits += targets.length
}

effect(() => {
	if (!ui.streaming) return
	const timer = setInterval(tick, 100)
	return () => clearInterval(timer)
})
showText($('#edits'), () => count(stats.edits))
showText($('#time'), () => {
	const milliseconds = lurcher.array.average(stats.durations) / EDITS_PER_TICK
	return stats.durations.length ? `${count(Math.round(milliseconds * 1000))} µs` : '–'
})
