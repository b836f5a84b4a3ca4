import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { type BuildOptions, build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { createApp, installed } from '../support/app'
import { node } from '../support/run'
import { installApp } from './install-app'

const WARNING = expect.stringContaining('Two copies of lurcher')

const MIXED = `
	import { effect } from 'lurcher'
	const lines = []
	console.warn = (message) => lines.push(message)
	const count = require('lurcher/reactive').signal(1)
	effect(() => void lines.push(count.value))
	count.value = 2
	console.log(JSON.stringify(lines))`

describe('a bundle that mixes import and require', () => {
	it.each<[BuildOptions, unknown[]]>([
		[{ platform: 'browser' }, [1, 2]],
		[{ platform: 'browser', conditions: ['development'] }, [1, 2]],
		[{ platform: 'node' }, [1, 2]],
		[{ platform: 'neutral', conditions: ['module'] }, [1, 2]],
		[{ platform: 'neutral' }, [WARNING, 1]],
	])('has one copy, or warns: %j', async (options, lines) => {
		const app = createApp()
		const stdin = { contents: MIXED, resolveDir: app }
		await build({ ...options, stdin, bundle: true, outfile: join(app, 'bundle.cjs') })
		expect(JSON.parse(await node(app, 'bundle.cjs'))).toEqual(lines)
	})
})

it.each([
	['a.reactive({})', 'b.effect(() => {})'],
	['a.signal(1)', 'b.derived(() => {})'],
	['a.effect(() => {})', 'b.signal(1)'],
	['a.derived(() => {})', 'b.reactive({})'],
])('warns once of a second installation: %s, then %s', async (first, second) => {
	const app = createApp({
		'two.cjs': `
			const [a, b] = [require('lurcher'), require('other')]
			const lines = []
			console.warn = (message) => lines.push(message)
			${first}; lines.push('between'); ${second}; ${second}; ${first}
			console.log(JSON.stringify(lines))`,
	})
	cpSync(installed, join(app, 'node_modules/other'), { recursive: true })
	expect(JSON.parse(await node(app, 'two.cjs'))).toEqual(['between', WARNING])
})

it('has one copy in jest, for modules of both kinds on Node and jsdom', async () => {
	const check = `
		test('one copy', () => {
			const count = require('lurcher/reactive').signal(1)
			const seen = []
			effect(() => void seen.push(count.value))
			count.value = 2
			expect(seen).toEqual([1, 2])
		})`
	const files = {
		'esm.test.mjs': `
			import { createRequire } from 'node:module'
			import { effect } from 'lurcher'
			const require = createRequire(import.meta.url)${check}`,
		'cjs.test.cjs': `const { effect } = require('lurcher')${check}`,
		'jest.config.json': '{ "transform": {}, "testRegex": "test.[cm]js$", "watchman": false }',
	}
	const app = await installApp(files, ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'])
	for (const environment of ['node', 'jsdom']) {
		const jest = ['node_modules/jest/bin/jest.js', '-i', '--json', '--env', environment]
		const report = JSON.parse(await node(app, '--experimental-vm-modules', ...jest))
		expect(report).toMatchObject({ numPassedTests: 2, success: true })
	}
})
