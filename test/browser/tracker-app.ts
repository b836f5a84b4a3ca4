// Builds examples/tracker beside the packed package, and opens it against a server of its own.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { startApi } from '../../examples/tracker/server/api.js'
import { createStore } from '../../examples/tracker/server/store.js'
import { createApp, PEER_PACKAGES } from '../support/app'
import { node, root } from '../support/run'
import { launchChromium } from './chromium.js'

const PATIENCE = 60_000

export const app = createApp({}, [...PEER_PACKAGES, 'vite'])
let browser: Browser

beforeAll(async () => {
	cpSync(join(root, 'examples/tracker'), app, { recursive: true })
	await node(app, join(root, 'node_modules/vite/bin/vite.js'), 'build')
	browser = await launchChromium()
})

afterAll(() => browser?.close())

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE })

/** Runs in the page. The test decides when to poll, and sees what tabs tell each other. */
function instrumentTimersAndTabs() {
	const ticks = []
	const { postMessage } = BroadcastChannel.prototype
	Object.assign(window, {
		setInterval: (tick) => ticks.push(tick),
		tick: () => ticks.map((tick) => tick()),
		broadcasts: 0,
	})
	BroadcastChannel.prototype.postMessage = function (message) {
		window.broadcasts++
		postMessage.call(this, message)
	}
}

/**
 * Runs in the page. React calls the hook of its developer tools at each commit. A row that rendered
 * has given its `tr` a new props object, whether or not that changes the DOM.
 */
function countRowRenders() {
	const lastProps = new WeakMap()
	window.renderedRows = []
	window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
		supportsFiber: true,
		inject: () => 1,
		onCommitFiberRoot() {
			for (const row of document.querySelectorAll('tbody tr')) {
				const props = row[Object.keys(row).find((key) => key.startsWith('__reactProps'))]
				if (lastProps.get(row) !== props) window.renderedRows.push(row.cells[0].textContent)
				lastProps.set(row, props)
			}
		},
	}
}

function drive(page: Page) {
	const button = (name) => page.getByRole('button', { name, exact: true })
	const detail = page.getByRole('complementary')
	const row = (id) => page.locator('tbody tr', { has: page.getByText(`#${id}`, { exact: true }) })
	return {
		page,
		button,
		detail,
		row,
		field: (name) =>
			detail.getByRole('combobox', { name }).or(detail.getByRole('textbox', { name })),
		select: (id) => row(id).getByRole('button').click(),
		cell: (id, column) => row(id).locator('td').nth(column).textContent(),
		ids: async () =>
			(await page.locator('td.id').allTextContents()).map((text) => Number(text.slice(1))),
		poll: () => page.evaluate('tick()'),
		saved: () => page.getByText('Up to date').waitFor(),
		takeRenderedRows: () => page.evaluate('renderedRows.splice(0)'),

		/** Lets the server answer the next such request, and keeps the answer back until `release`. */
		async hold(path) {
			let release: () => void
			const released = new Promise<void>((resolve) => (release = resolve))
			const held = { isAnswered: false, release }
			let isTaken = false
			await page.route(`**${path}`, async (route) => {
				if (isTaken) return route.fallback()
				isTaken = true
				const response = await route.fetch()
				held.isAnswered = true
				await released
				await route.fulfill({ response })
			})
			return held
		},
	}
}

/** The server changes and refuses nothing by itself. An uncaught error in a tab fails the test. */
export async function startTracker() {
	const store = createStore({ now: () => Date.UTC(2026, 0, 1) })
	const server = { isRefusing: false, edits: 0 }
	const api = await startApi(store, {
		refuses() {
			server.edits++
			return server.isRefusing
		},
	})
	const site = await preview({
		root: app,
		configFile: false,
		logLevel: 'silent',
		preview: { host: '127.0.0.1', port: 0, proxy: { '/api': api.url } },
	})
	const context = await browser.newContext({ viewport: { width: 1440, height: 900 } })
	const errors: Error[] = []
	context.on('weberror', (error) => errors.push(error.error()))
	context.setDefaultTimeout(PATIENCE)
	await context.addInitScript(instrumentTimersAndTabs)
	await context.addInitScript(countRowRenders)
	onTestFinished(async () => {
		await context.close()
		await site.close()
		api.close()
		expect(errors).toEqual([])
	})

	/** Opens a tab that lists the issues from #1 on. */
	async function openTab(url = site.resolvedUrls.local[0]) {
		const tab = drive(await context.newPage())
		await tab.page.goto(url)
		await tab.button('ID').click()
		await tab.row(1).waitFor()
		return tab
	}

	return { store, server, api, openTab, issue: (id) => store.data.issues[id - 1] }
}
