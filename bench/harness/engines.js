// An engine starts one isolated session per library: `{ call(method, ...args), close() }`.
import { fork } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))

export function nodeEngine(nodeOptions) {
	function start(suite, library, scale) {
		const child = fork(`${here}worker.js`, [suite, library, String(scale)], {
			env: { ...process.env, NODE_ENV: 'production' },
			execArgv: [
				'--expose-gc',
				'--max-old-space-size=8192',
				'--conditions=production',
				// Solid's build for servers is not reactive.
				...(library === 'solid' ? ['--conditions=browser'] : []),
				...nodeOptions,
			],
		})
		let pending
		child.on('message', ({ result, error }) =>
			error ? pending.reject(new Error(error)) : pending.resolve(result),
		)
		const exited = new Promise((resolve) => child.on('exit', resolve))
		exited.then(() => pending?.reject(new Error('The process ended')))
		return {
			call: (method, ...args) =>
				new Promise((resolve, reject) => {
					pending = { resolve, reject }
					child.send({ method, args }, (error) => error && reject(error))
				}),
			close() {
				if (child.connected) child.disconnect()
				return exited
			},
		}
	}
	return { name: `Node ${process.versions.node}`, start, close() {} }
}

export async function chromiumEngine() {
	const { build } = await import('esbuild')
	const { launchChromium } = await import('../../test/browser/chromium.js')
	const browser = await launchChromium()

	async function start(suite, library, scale) {
		const contents = `
			import { createSession } from './session.js'
			import suite from '../suites/${suite}.js'
			import * as library from '../libraries/${library}.js'
			globalThis.session = createSession(suite, { ...library }, ${scale})`
		const { outputFiles } = await build({
			stdin: { contents, resolveDir: here },
			bundle: true,
			write: false,
			define: { 'process.env.NODE_ENV': '"production"' },
		})
		// Each page has a context, and so a process, of its own.
		const page = await browser.newPage()
		await page.addScriptTag({ content: outputFiles[0].text })
		return {
			call: (...message) =>
				page.evaluate(([method, ...args]) => globalThis.session[method](...args), message),
			close: () => page.close(),
		}
	}
	return { name: `Chromium ${browser.version()}`, start, close: () => browser.close() }
}
