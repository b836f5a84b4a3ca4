import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { installed } from '../support/app'
import { launchChromium } from './chromium.js'

let browser: Promise<Browser> | undefined

afterAll(async () => (await browser)?.close())

/**
 * Opens a page that has `body` and, from one script tag, the global `lurcher`. The page closes
 * with the test, which fails if the page had an uncaught error.
 */
export async function openPage(body = '', script = 'lurcher.umd.min.js'): Promise<Page> {
	browser ??= launchChromium()
	const page = await (await browser).newPage()
	const errors: Error[] = []
	page.on('pageerror', (error) => errors.push(error))
	onTestFinished(async () => {
		await page.close()
		expect(errors).toEqual([])
	})

	const files = {
		'/': {
			contentType: 'text/html',
			body: `<!doctype html><meta charset="utf-8"><script src="${script}"></script><body>${body}`,
		},
		[`/${script}`]: {
			contentType: 'text/javascript',
			body: readFileSync(join(installed, 'dist', script)),
		},
	}
	// Every request is answered here: there is no server.
	await page.route('**', (route) =>
		route.fulfill(files[new URL(route.request().url()).pathname] ?? { status: 404 }),
	)
	await page.goto('http://localhost/')
	return page
}
