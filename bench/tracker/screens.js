import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { installStopwatch } from './stopwatch.js'

// An isolated page gets the finer `performance.now`.
const ISOLATION = {
	'cross-origin-opener-policy': 'same-origin',
	'cross-origin-embedder-policy': 'require-corp',
}
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' }

/** Makes the production build of a folder, in memory: the text of each file by its path. */
export async function buildScreen(folder) {
	const { output } = await build({
		root: fileURLToPath(folder),
		configFile: false,
		logLevel: 'error',
		build: { write: false },
	})
	return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
}

/** Opens a build in a page of its own. Every request is answered here: there is no server. */
export async function openScreen(browser, files) {
	const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
	await page.addInitScript(installStopwatch)
	await page.route('**', (route) => {
		const { pathname } = new URL(route.request().url())
		if (!files.has(pathname)) return route.fulfill({ status: 404 })
		const headers = { ...ISOLATION, 'content-type': TYPES[pathname.split('.').pop()] }
		return route.fulfill({ headers, body: Buffer.from(files.get(pathname)) })
	})
	await page.goto('http://localhost/index.html')
	return page
}
