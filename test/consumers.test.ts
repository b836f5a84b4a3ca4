import { join } from 'node:path'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { createApp } from './support/app'
import { BOARD_OUTPUT, consumer, TSC, testCompiler, testRuntime } from './support/consumers'
import { node } from './support/run'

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
