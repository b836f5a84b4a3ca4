import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, PEER_PACKAGES } from './support/app'
import { consumer, TSC, tsconfig } from './support/consumers'
import { node } from './support/run'

const main = `
	import { JSDOM } from 'jsdom'
	const { window } = new JSDOM('<div></div>')
	globalThis.navigator ??= window.navigator
	Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true })
	console.error = console.warn = (complaint) => { throw new Error(complaint) }
	const scenarios = Object.entries(await import('./combined.js'))
	const container = document.querySelector('div')
	console.log(JSON.stringify(scenarios.map(([name, run]) => [name, run(container)])))`

describe.each([
	['standard', false],
	['legacy', true],
])('with %s decorators', (_, experimentalDecorators) => {
	let seen: Record<string, unknown>
	beforeAll(async () => {
		const config = tsconfig({ experimentalDecorators, lib: ['ES2022', 'DOM'], skipLibCheck: true })
		const files = { 'combined.ts': consumer('combined.ts'), 'main.js': main }
		const app = createApp({ ...files, 'tsconfig.json': config }, [...PEER_PACKAGES, 'jsdom'])
		await node(app, TSC)
		seen = Object.fromEntries(JSON.parse(await node(app, 'main.js')))
	})

	it('renders only the changed instances of a class in a Map in a view', () => {
		expect(seen.classInMapInViewInComponent).toEqual([
			'tea=2 (tea)',
			'jam=5 tea=2 (jam)',
			'tea=6 jam=5 (tea)',
			'jam=5 ()',
			'jam=5 ()',
			'()',
		])
	})

	it('gives the writer the error of an effect woken by a batch in a deep watch, and goes on', () => {
		expect(seen.throwInBatchInDeepWatch).toEqual([0, 4, 'four', 6])
	})

	it('leads a stream through a view and a helper to a stream', () => {
		expect(seen.streamThroughViewToStream).toEqual(['1,2', '2', '2,4'])
	})

	it('keeps the records of a chosen group whole across a failing key', () => {
		// The third step leaves the view with the same error, which wakes nobody.
		expect(seen.groupsInStateUnderFailure).toEqual(['jam', 'no key', 'jam', 'tea', 'tea,jam'])
	})
})
