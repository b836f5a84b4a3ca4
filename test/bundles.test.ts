import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { createApp } from './support/app'
import { entries, node, peers } from './support/run'

const app = createApp()

async function bundle(contents: string) {
	const { outputFiles, metafile } = await build({
		stdin: { contents, resolveDir: app },
		bundle: true,
		minify: true,
		format: 'esm',
		external: peers,
		write: false,
		metafile: true,
		logLevel: 'silent',
	})
	const [{ inputs }] = Object.values(metafile.outputs)
	const modules = Object.keys(inputs)
		.filter((path) => inputs[path].bytesInOutput > 0 && path.includes('lurcher/dist/'))
		.map((path) => path.split('lurcher/dist/')[1])
	return { text: outputFiles[0].text, modules }
}

describe('bytes, minified and gzipped', () => {
	async function bytesOf(names: string, entry: string) {
		const { text } = await bundle(`export { ${names} } from '${entry}'`)
		return gzipSync(text, { level: 9 }).length
	}

	it.each([
		['chunk', 'lurcher/array', 350],
		['zip', 'lurcher/array', 350],
		['zip', 'lurcher', 350],
	])('{ %s } from %s: at most %i', async (names, entry, limit) => {
		expect(await bytesOf(names, entry)).toBeLessThanOrEqual(limit)
	})

	// These miss their ceilings, as docs/performance.md says. The test only keeps them from growing.
	describe.each(['lurcher', 'lurcher/reactive'])('from %s', (entry) => {
		it.each([
			['signal, derived, effect, atomic', 3500, 3950],
			['reactive, effect, computed, atomic', 11_000, 13_800],
		])('{ %s }: over the ceiling of %i, at most %i', async (names, _, limit) => {
			expect(await bytesOf(names, entry)).toBeLessThanOrEqual(limit)
		})
	})
})

describe('the reactive core', () => {
	const coreIn = async (contents: string) =>
		(await bundle(contents)).modules.filter((path) => path.startsWith('reactive/'))

	it.each([
		"export * from 'lurcher/array'",
		"export * from 'lurcher/set'",
		"export * from 'lurcher/decorator'",
		"export * from 'lurcher/std-decorators'",
		"export * from 'lurcher/destroyable'",
		"export * from 'lurcher/indexable'",
		"export * from 'lurcher/eventful'",
		"export * from 'lurcher/promiseChain'",
		"export { cached, chainPromise, Destroyable, Eventful, Indexable, zip } from 'lurcher'",
	])('stays out of: %s', async (contents) => {
		expect(await coreIn(contents)).toEqual([])
	})

	it('comes in with what needs it', async () => {
		expect(await coreIn("export { live } from 'lurcher'")).not.toEqual([])
	})

	it('is one graph in a bundle that mixes import and require', async () => {
		const { text } = await bundle(`
			import { effect } from 'lurcher'
			const count = require('lurcher/reactive').signal(1)
			effect(() => console.log(String(count.value)))
			count.value = 2`)
		expect(await node(createApp({ 'bundle.js': text }), 'bundle.js')).toBe('1\n2')
	})
})

it('lurcher/changes stays out of a bundle that does not import it', async () => {
	const { modules } = await bundle("export { live, reactive, toPlain, watch } from 'lurcher'")
	expect(modules.filter((path) => path.startsWith('changes/'))).toEqual([])
})

it.each(entries)('a bare import of %s bundles to nothing', async (entry) => {
	expect((await bundle(`import '${entry}'`)).text).toBe('')
})
