import { describe, expect, it } from 'vitest'
import { openPage } from './page'

/** A sorted list of 1,000, and `touched(change)`, which tells what a change did to which rows. */
const list = (prelude = '') => `
	<ul><template><li><span></span><input><p contenteditable>note</p></li></template></ul>
	<script>
		${prelude}
		const { reactive, effect, live, dom } = lurcher
		const items = reactive(Array.from({ length: 1000 }, (_, id) => ({ id, rank: id, name: id })))
		const list = document.querySelector('ul')
		dom.renderList(list, live(items).sortBy((item) => item.rank), (fragment, item) => {
			const name = fragment.querySelector('span')
			fragment.firstChild.id = 'row' + item.id
			effect(() => { name.textContent = item.name })
		})
		function touched(change) {
			const observer = new MutationObserver(() => {})
			observer.observe(list, { subtree: true, childList: true, attributes: true, characterData: true })
			change()
			const records = observer.takeRecords()
			observer.disconnect()
			return records.flatMap(({ target, addedNodes, removedNodes }) =>
				target === list
					? [...removedNodes].map((row) => '-' + row.id).concat([...addedNodes].map((row) => '+' + row.id))
					: target.closest('li').id)
		}
	</script>`

it('touches one row of 1,000 for one edit', async () => {
	const page = await openPage(list())
	const touched = (change: string) => page.evaluate(`touched(() => { ${change} })`)
	expect(await touched('items[500].name = "x"')).toEqual(['row500'])
	expect(await touched('items[3].rank = 900.5')).toEqual(['-row3', '+row3'])
	expect(await touched('items.splice(10, 1)')).toEqual(['-row10'])
	expect(await touched('items.push({ id: 1000, rank: 5.5 })')).toEqual(['+row1000'])
	expect(await touched('items.reverse()')).toEqual([])
	expect(await page.locator('#row900 + #row3, #row5 + #row1000').count()).toBe(2)
})

it('keeps markup in data as text', async () => {
	const page = await openPage(list())
	const markup = '<img src="x" onerror="throw 1"><b>bold</b>'
	await page.evaluate(`items[0].name = ${JSON.stringify(markup)}`)
	expect(await page.textContent('#row0 span')).toBe(markup)
	expect(await page.locator('img, b').count()).toBe(0)
})

describe.each([
	['with moveBefore', ''],
	['without moveBefore', 'delete Element.prototype.moveBefore'],
])('%s', (_, prelude) => {
	const reorders = [
		'items[2].rank = 2000',
		'lurcher.atomic(() => { for (const item of items) item.rank = -item.id })',
	]

	it.each(['input', 'p'])('keeps the text, focus and selection of <%s>', async (tag) => {
		const page = await openPage(list(prelude))
		const field = page.locator(`#row2 ${tag}`)
		for (const reorder of reorders) {
			await field.fill('hello')
			await page.keyboard.press('ArrowLeft')
			await page.keyboard.press('Shift+ArrowLeft')
			await page.evaluate(reorder)
			await page.keyboard.type('X')
			expect(await (tag === 'p' ? field.textContent() : field.inputValue())).toBe('helXo')
		}
		expect(await page.locator('#row3 + #row2 + #row1').count()).toBe(1)
	})

	it('moves the other row when two swap', async () => {
		const page = await openPage(list(prelude))
		await page.focus('#row2 input')
		expect(await page.evaluate('touched(() => items[2].rank = 3.5)')).toEqual(['-row3', '+row3'])
		expect(await page.evaluate('touched(() => items[2].rank = 2)')).toEqual(['-row3', '+row3'])
	})

	it('chooses the first option of a select, and keeps the choice through a reorder', async () => {
		const page = await openPage(`
		<select><template><option></option></template></select>
		<script>
			${prelude}
			const names = lurcher.reactive(['a', 'b', 'c'])
			lurcher.dom.renderList(document.querySelector('select'), names, (fragment, name) => {
				fragment.firstChild.textContent = name
			})
		</script>`)
		expect(await page.inputValue('select')).toBe('a')
		await page.selectOption('select', 'c')
		await page.evaluate('void names.unshift(names.at(-1) + "!")')
		await page.evaluate('void lurcher.atomic(() => names.unshift(names.pop()))')
		expect(await page.inputValue('select')).toBe('c')
	})
})

it('imports a template, runs no script of it, and fills a table', async () => {
	const page = await openPage('<main><link rel="import" data-import="document" href="t"></main>')
	const markup =
		'<table> <tbody> <template><tr><td></td></tr></template> </table><script>throw 1</script>'
	await page.evaluate(`(async ({ importLinks, trimInner, Processor }) => {
		trimInner(await importLinks(document.querySelector('main'), async () => ${JSON.stringify(markup)}))
		await Processor.populateListAsync(document.querySelector('tbody'), (fragment, text) => {
			fragment.querySelector('td').textContent = text
		}, [Promise.resolve('<a>'), 'b'])
	})(lurcher.dom)`)
	expect(await page.textContent('table')).toBe('<a>b')
})
