import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { createApp, PEER_PACKAGES } from './support/app'
import { BOARD_OUTPUT, consumer, TSC, testCompiler, testRuntime } from './support/consumers'
import { node, root } from './support/run'

describe('this Node', () => testRuntime(() => process.execPath))

describe('TypeScript 6', () => testCompiler(() => TSC))

it('works in a Vite build', async () => {
	const app = createApp({ 'board.js': consumer('board.js') })
	await build({
		root: app,
		configFile: false,
		logLevel: 'error',
		build: {
			rolldownOptions: { input: join(app, 'board.js'), output: { entryFileNames: 'bundle.js' } },
		},
	})
	expect(await node(app, 'dist/bundle.js')).toBe(BOARD_OUTPUT)
})

describe('examples', () => {
	const folder = join(root, 'examples')
	it.each(readdirSync(folder).filter((name) => name.endsWith('.mjs')))('%s runs', async (name) => {
		const app = createApp({}, PEER_PACKAGES)
		cpSync(folder, app, { recursive: true })
		expect(await node(app, name)).not.toBe('')
	})
})
