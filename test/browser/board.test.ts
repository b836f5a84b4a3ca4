import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it, onTestFinished } from 'vitest'
import { installed } from '../support/app'
import { root } from '../support/run'
import { openPage } from './page'

/** Opens the board from disk, beside the packed script. */
async function openBoard() {
	const folder = mkdtempSync(join(tmpdir(), 'lurcher-board-'))
	onTestFinished(() => rmSync(folder, { recursive: true }))
	cpSync(join(root, 'examples/board'), join(folder, 'examples/board'), { recursive: true })
	cpSync(join(installed, 'dist/lurcher.umd.min.js'), join(folder, 'dist/lurcher.umd.min.js'))
	const page = await openPage()
	await page.unrouteAll()
	page.setDefaultTimeout(120_000)
	await page.goto(pathToFileURL(join(folder, 'examples/board/index.html')).href)
	return page
}

const toNumber = (text) => Number(text.replace(/\D/g, ''))
const sum = (rows) => rows.reduce((total, order) => total + order.total, 0)

it('shows what plain arrays give, through edits, search, sorting and paging', async () => {
	const page = await openBoard()
	const numbers = async (selector) => (await page.locator(selector).allTextContents()).map(toNumber)
	async function stream() {
		const [edits] = await numbers('#edits')
		await page.waitForFunction(`stats.edits > ${edits} + 500`)
		await page.click('#stream')
		return JSON.parse(await page.evaluate('JSON.stringify(lurcher.unwrap(orders))'))
	}
	async function search(text) {
		await page.fill('#search', text)
		expect(await page.evaluate('ui.search')).toBe(text.toLowerCase())
	}
	async function expectBoard(rows, compare, start) {
		const shown = rows.toSorted(compare).slice(start, start + 10)
		expect(await numbers('td[data-key=id]')).toEqual(shown.map((order) => order.id))
		expect(await numbers('td[data-key=total]')).toEqual(shown.map((order) => order.total))
		const regions = ['Central', 'East', 'North', 'South', 'West']
		expect(await page.locator('h2').allTextContents()).toEqual(regions)
		expect(await numbers('strong')).toEqual(
			regions.map((region) => sum(rows.filter((order) => order.region === region))),
		)
		expect(await numbers('#revenue')).toEqual([sum(rows)])
	}
	const byTotal = (a, b) => b.total - a.total
	const byQuantity = (a, b) => a.quantity - b.quantity
	const isMatch = (order) => order.customer === 'Cedar Labs'

	const orders = await stream()
	expect(await page.textContent('#range')).toBe('1–10 of 100,000')
	expect(await page.textContent('#time')).toMatch(/^[\d,]+ µs$/)
	await expectBoard(orders, byTotal, 0)
	await page.click('#next')
	await expectBoard(orders, byTotal, 10)

	const layout = () =>
		Promise.all(['#regions', '#search', 'main'].map((part) => page.locator(part).boundingBox()))
	const withRows = await layout()
	await search('<b>none')
	expect(await layout()).toEqual(withRows)
	expect(await page.textContent('#range')).toBe('No orders match')
	expect(await page.isDisabled('#next')).toBe(true)
	await expectBoard([], byTotal, 0)

	await search('cedar LABS')
	await page.click('th[data-key=quantity] button')
	await expectBoard(orders.filter(isMatch), byQuantity, 0)
	await page.click('th[data-key=quantity] button')
	await page.click('#stream')
	const edited = await stream()
	expect(sum(edited)).not.toBe(sum(orders))
	await expectBoard(edited.filter(isMatch), (a, b) => byQuantity(b, a), 0)
})
