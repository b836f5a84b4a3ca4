import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { expect, it, vi } from 'vitest'
import { live } from '../live'
import { atomic, effect, reactive, scope, signal } from '../reactive'
import { renderList } from '.'

const { window } = new JSDOM()

function listOf(markup = '<ul><template><li></li></template></ul>') {
	window.document.body.innerHTML = markup
	return window.document.body.firstChild
}

function label(fragment, item) {
	for (const element of fragment.children) element.textContent = item
}

/** Returns what counts the nodes inserted since it was last called. */
function insertions(list) {
	const observer = new window.MutationObserver(() => {})
	observer.observe(list, { childList: true })
	return () => observer.takeRecords().flatMap((record) => [...record.addedNodes]).length
}

function longestRise(numbers) {
	const best = []
	for (const n of numbers) best.push(1 + Math.max(0, ...best.filter((_, i) => numbers[i] < n)))
	return Math.max(0, ...best)
}

const index = fc.nat(24)
const batches = fc.array(fc.array(fc.tuple(fc.nat(5), index, index), { maxLength: 5 }))

function edit(items, [kind, a, b], fresh) {
	if (kind === 0) items.splice(a, 0, fresh())
	else if (kind === 1) items.splice(a, 1)
	else if (kind === 2) items.reverse()
	else if (kind === 3) items.sort((x, y) => ((x * a) % 7) - ((y * a) % 7))
	else items.splice(b, 0, ...items.splice(a, kind === 4 ? 1 : 6))
}

it('follows any edits with the fewest moves, and keeps the nodes of rows that stay', () => {
	const law = fc.property(batches, (all) => {
		let next = 0
		const items = reactive(Array.from({ length: 20 }, () => next++))
		const list = listOf()
		const rows = () => [...list.querySelectorAll('li')]
		const stop = renderList(list, items, label)
		const inserted = insertions(list)
		for (const batch of all) {
			const [before, nodes] = [[...items], rows()]
			atomic(() => batch.map((step) => edit(items, step, () => next++)))
			const origins = items.map((item) => before.indexOf(item))
			expect(rows().map((row) => Number(row.textContent))).toEqual([...items])
			expect(rows().map((row) => nodes.indexOf(row))).toEqual(origins)
			expect(inserted()).toBe(items.length - longestRise(origins.filter((from) => from >= 0)))
		}
		stop()
	})
	fc.assert(law, { seed: 7, numRuns: 150 })
})

it('follows a view of duplicates, with rows of no node or several', () => {
	const law = fc.property(batches, (all) => {
		let next = 0
		const items = reactive(Array.from({ length: 20 }, () => next++ % 4))
		const list = listOf('<p><template></template>&lt;</p>')
		const stop = renderList(list, live(items).reverse().slice(2, 15), (fragment, n) =>
			fragment.append(...Array(n).fill(n)),
		)
		list.append('>')
		for (const batch of all) {
			atomic(() => batch.map((step) => edit(items, step, () => next++ % 4)))
			const shown = [...items].reverse().slice(2, 15)
			expect(list.textContent).toBe(`<${shown.map((n) => `${n}`.repeat(n)).join('')}>`)
		}
		stop()
	})
	fc.assert(law, { seed: 7, numRuns: 150 })
})

it('runs the instructions once, untracked, and stops their effects with the row', () => {
	const [a, b] = [reactive({ name: 'a' }), reactive({ name: 'b' })]
	const items = reactive(new Set([a, b]))
	const list = listOf()
	const log = []
	const stop = renderList(list, items, (fragment, item) => {
		log.push(`made ${item.name}`)
		const row = fragment.firstChild
		effect(() => {
			row.textContent = item.name
		})
		effect(() => () => log.push(`left ${item.name}`))
	})
	a.name = 'A'
	items.delete(b)
	stop()
	a.name = 'z'
	items.add(b)
	expect(log).toEqual(['made a', 'made b', 'left b', 'left A'])
	expect(list.innerHTML).toBe('<template><li></li></template><li>A</li>')
})

it('nests, belongs to the enclosing scope, and leaves the given view usable', () => {
	const groups = reactive([['a'], ['b']])
	const view = live(groups)
	const list = listOf('<div><template><ol><template><li></li></template></ol></template></div>')
	const stop = scope(() =>
		renderList(list, view, (fragment, group) => renderList(fragment.firstChild, group, label)),
	)
	groups[0].push('c')
	groups.reverse()
	expect(list.textContent).toBe('bac')
	stop()
	groups[0].push('d')
	groups.pop()
	expect([list.textContent, view.length]).toEqual(['bac', 1])
})

it('does not subscribe the effect that calls it', () => {
	const items = reactive([1])
	const draw = vi.fn(() => void renderList(listOf(), items, label))
	effect(draw)
	items.push(2)
	expect([draw.mock.calls.length, window.document.body.textContent]).toEqual([1, '12'])
})

it('keeps the page as it was while the instructions throw, then catches up', () => {
	const items = signal(['a'])
	const list = listOf()
	const picky = (fragment, item) => label(fragment, item.toUpperCase())
	expect(() => renderList(list, () => ['a', null], picky)).toThrow(TypeError)
	expect(list.childNodes).toHaveLength(1)
	renderList(list, () => items.value, picky)
	expect(() => Object.assign(items, { value: ['b', null, 'a'] })).toThrow(TypeError)
	expect(list.textContent).toBe('A')
	items.value = ['b', 'a', 'c']
	expect(list.textContent).toBe('BAC')
})

it('copes with rows that other code took out', () => {
	const items = reactive(['a', 'b', 'c'])
	const list = listOf()
	renderList(list, items, label)
	list.querySelector('li').remove()
	items.unshift('z')
	expect(list.textContent).toBe('zbc')
})

it('puts the focus back where the browser cannot move a node with it', () => {
	const items = reactive(['a', 'b', 'c'])
	const list = listOf('<div><template><input></template></div>')
	renderList(list, items, () => {})
	const input = list.querySelector('input')
	input.focus()
	atomic(() => items.push(items.shift()))
	expect(list.lastElementChild).toBe(input)
	expect(window.document.activeElement).toBe(input)
})

it('names itself in errors', () => {
	expect(() => renderList(listOf(), [1], label)).toThrow(/^renderList: .*wrap it in reactive/)
	expect(() => renderList(null, () => [], label)).toThrow('renderList: the list must be an element')
	expect(() => renderList(listOf(), () => [])).toThrow('renderList: expected a function')
})
