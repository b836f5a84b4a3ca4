// The settings are taken from the page that recommends them.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { consumer } from '../support/consumers'
import { node, root } from '../support/run'
import { installApp } from './install-app'

const page = readFileSync(join(root, 'docs/setup.md'), 'utf8')
const blockWith = (word: string) =>
	[...page.matchAll(/^```\w+\n(.*?)^```/gms)].find(([, code]) => code.includes(word))[1]

const BUILD = `
	import { build } from 'vite'
	await build({ logLevel: 'error', build: { lib: { entry: 'cart.ts', formats: ['es'], fileName: 'cart' } } })
	console.log((await import('./dist/cart.js')).log.join())`

const SERVE = `
	import { createServer } from 'vite'
	const server = await createServer({ logLevel: 'silent', server: { middlewareMode: true, ws: false, watch: null } })
	try {
		console.log((await server.ssrLoadModule('./cart.ts')).log.join())
	} finally {
		await server.close()
	}`

let app: string
beforeAll(async () => {
	app = await installApp({ 'cart.ts': consumer('cart.ts'), 'build.js': BUILD, 'serve.js': SERVE }, [
		'vite@8.4.4',
		'@rolldown/plugin-babel@0.2.4',
		'@babel/core@7.29.21',
		'@babel/plugin-proposal-decorators@7.29.17',
	])
})

function configure(files: Record<string, string>): void {
	const all = { 'tsconfig.json': '{}', 'vite.config.js': 'export default {}', ...files }
	for (const [name, text] of Object.entries(all)) writeFileSync(join(app, name), text)
}

it('needs a setting for decorators', async () => {
	configure({})
	await expect(node(app, 'build.js')).rejects.toThrow('SyntaxError')
})

it.each([
	['tsconfig.json', 'experimentalDecorators'],
	['vite.config.js', 'plugin-proposal-decorators'],
])('builds and serves decorators with the %s of the docs', async (name, word) => {
	configure({ [name]: blockWith(word) })
	for (const script of ['build.js', 'serve.js'])
		expect(await node(app, script)).toBe('EUR 0,EUR 12,EUR 6,dearest tea')
})
