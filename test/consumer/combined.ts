// Features used together. Each function returns what it saw.
import { atomic, computed, effect, live, observe, reactive, signal, watch } from 'lurcher'
import { difference } from 'lurcher/array'
import { observer, useValue } from 'lurcher/react'
import { fromObservable, operator, toObservable } from 'lurcher/rxjs'
import { act, createElement as h, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Subject } from 'rxjs'

@reactive
class Line {
	count = 1
	readonly #price: number

	constructor(
		readonly name: string,
		price: number,
	) {
		this.#price = price
	}

	@computed get total(): number {
		return this.count * this.#price
	}

	@atomic add(count: number): void {
		for (let added = 0; added < count; added++) this.count++
	}
}

export function classInMapInViewInComponent(container: Element): string[] {
	const tea = new Line('tea', 2)
	const cart = reactive(new Map([['tea', tea]]))
	const dearest = live(cart).sortBy((line) => line.total, 'desc')
	const rendered = new Set<string>()
	const Item = observer(({ line }: { line: Line }) => {
		rendered.add(line.name)
		return `${line.name}=${line.total} `
	})
	const List = () => useValue(dearest).map((line) => h(Item, { key: line.name, line }))
	const root = createRoot(container)
	return [
		() => root.render(h(StrictMode, null, h(List))),
		() => cart.set('jam', new Line('jam', 5)),
		() => tea.add(2),
		() => cart.delete('tea'),
		() => tea.add(1),
		() => root.unmount(),
	].map((step) => {
		rendered.clear()
		act(() => void step())
		return `${container.textContent}(${[...rendered]})`
	})
}

export function throwInBatchInDeepWatch(): unknown[] {
	const seen: unknown[] = []
	const state = reactive({ lines: [new Line('tea', 2)] })
	const saved = reactive<number[]>([])
	const largest = live(saved).max()
	effect(() => {
		if (largest.value === 4) throw new Error('four')
	})
	effect(() => void seen.push(largest.value ?? 0))
	watch(state, () => atomic(() => saved.splice(0, 1, state.lines[0].total)), { deep: true })
	try {
		state.lines[0].add(1)
	} catch (error) {
		seen.push((error as Error).message)
	}
	state.lines[0].add(1)
	return seen
}

export function streamThroughViewToStream(): string[] {
	const seen: string[] = []
	const rows = [{ n: 1 }, { n: 2 }, { n: 3 }]
	const state = reactive({ rows })
	const limits = new Subject<number>()
	const least = fromObservable(limits, 0)
	const large = live(() => state.rows).filter((row) => row.n >= least.value)
	const subscription = toObservable(large)
		.pipe(operator(difference, reactive([rows[2]])))
		.subscribe((kept) => seen.push(kept.map((row) => row.n).join()))
	limits.next(2)
	state.rows = [...rows, { n: 4 }]
	subscription.unsubscribe()
	limits.next(4)
	return seen
}

export function groupsInStateUnderFailure(): unknown[] {
	const seen: unknown[] = []
	const broken = signal(false)
	const lines = reactive([new Line('tea', 2), new Line('jam', 2)])
	const groups = live(lines).groupBy((line) => {
		if (broken.value) throw new Error('no key')
		return line.total
	})
	const state = reactive({ groups, total: 2 })
	const chosen = live(() => state.groups.get(state.total) ?? []).map((line) => line.name)
	const copy = [...chosen]
	observe(chosen, ({ index, removed, added }) => copy.splice(index, removed.length, ...added))
	for (const step of [
		() => lines[0].add(1),
		() => (broken.value = true),
		() => (state.total = 4),
		() => (broken.value = false),
		() => lines[1].add(1),
	]) {
		try {
			step()
			seen.push(copy.join())
		} catch (error) {
			seen.push((error as Error).message)
		}
	}
	return seen
}
