import { atomic, cached, computed, effect, live, reactive } from 'lurcher'
import { sum } from 'lurcher/array'

interface Line {
	name: string
	price: number
}

@reactive
class Cart {
	lines: Line[] = []
	coupons = new Map<string, number>()
	tags = new Set<string>()

	@cached
	get currency(): string {
		return 'eur'.toUpperCase()
	}

	@computed
	get total(): number {
		const discount = this.tags.has('member') ? sum([...this.coupons.values()]) : 0
		return sum(this.lines, 'price') - discount
	}

	@atomic
	add(...lines: Line[]): void {
		for (const line of lines) this.lines.push(line)
	}
}

export const log: string[] = []

const cart = new Cart()
const stop = effect(() => {
	log.push(`${cart.currency} ${cart.total}`)
})
cart.add({ name: 'tea', price: 7 }, { name: 'milk', price: 5 })
atomic(() => {
	cart.tags.add('member')
	cart.coupons.set('spring', 6)
})
stop()
cart.coupons.clear()

const names: readonly string[] = live(cart.lines)
	.sortBy((line) => line.price, 'desc')
	.map((line) => line.name).value
log.push(`dearest ${names[0]}`)

// @ts-expect-error: a reactive value keeps its type
reactive({ count: 1 }).count = 'one'
