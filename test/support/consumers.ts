// Programs that use the package as its users do, shared by the tests of each toolchain and runtime.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp, PEER_PACKAGES } from './app'
import { entries, entriesWithoutPeers, node, root, run } from './run'

export const TSC = join(root, 'node_modules/typescript/bin/tsc')

export const consumer = (name: string) => readFileSync(join(root, 'test/consumer', name), 'utf8')

/** What consumer/board.js prints. */
export const BOARD_OUTPUT = 'c,a 40\na,c 80'

/** The least that a user's project is promised to need: no DOM or Node types, no skipLibCheck. */
export function tsconfig(options: object = {}): string {
	const base = { strict: true, target: 'ES2022', module: 'NodeNext', lib: ['ES2022'], types: [] }
	return JSON.stringify({ compilerOptions: { ...base, ...options } })
}

const reexport = (specifiers: string[]) =>
	specifiers.map((entry, index) => `export * as entry${index} from '${entry}'`).join('\n')

/** Declares the tests that a version of TypeScript must pass. */
export function testCompiler(tsc: () => string) {
	it.each([
		['standard', false],
		['legacy', true],
	])('compiles an app with %s decorators, which then runs', async (_, experimentalDecorators) => {
		const app = createApp({
			'cart.mts': consumer('cart.ts'),
			'cart.cts': consumer('cart.ts'),
			'tsconfig.json': tsconfig({ experimentalDecorators }),
		})
		await node(app, tsc())
		for (const file of ['./cart.mjs', './cart.cjs']) {
			const printed = await node(
				app,
				'-e',
				`import('${file}').then((m) => console.log(m.log.join()))`,
			)
			expect(printed).toBe('EUR 0,EUR 12,EUR 6,dearest tea')
		}
	})

	it('emits the declarations of a library built on the package', async () => {
		const config = tsconfig({ declaration: true, emitDeclarationOnly: true })
		const app = createApp({ 'library.ts': consumer('library.ts'), 'tsconfig.json': config })
		await node(app, tsc())
		expect(readFileSync(join(app, 'library.d.ts'), 'utf8')).not.toMatch(/\bany\b(?!\[\])/)
	})

	const resolutions = [
		['NodeNext', 'NodeNext', ['all.mts', 'all.cts']],
		['Bundler', 'ESNext', ['all.ts']],
	] as const

	it.each(resolutions)(
		'checks the types under %s resolution',
		async (moduleResolution, module, names) => {
			const check = (specifiers: string[], options: object, packages: string[]) => {
				const files = Object.fromEntries(names.map((name) => [name, reexport(specifiers)]))
				const config = tsconfig({ module, moduleResolution, noEmit: true, ...options })
				return node(createApp({ ...files, 'tsconfig.json': config }, packages), tsc())
			}
			const portable = entriesWithoutPeers.filter((entry) => entry !== 'lurcher/dom')
			expect(await check(portable, {}, [])).toBe('')
			expect(await check(entries, { lib: ['ES2022', 'DOM'] }, PEER_PACKAGES)).toBe('')
		},
	)
}

/** Declares the tests that a version of Node must pass. */
export function testRuntime(executable: () => string) {
	const execute = (name: string, text: string, packages?: string[]) =>
		run(createApp({ [name]: text }, packages), executable(), name)

	it('runs an ES module', async () => {
		expect(await execute('board.js', consumer('board.js'))).toBe(BOARD_OUTPUT)
	})

	it('gives import and require one reactive graph', async () => {
		expect(await execute('mixed.cjs', consumer('mixed.cjs'))).toBe('1 10,2 10,2 20')
	})

	it('loads every entry but the bindings with no peer installed', async () => {
		const text = `console.log(${JSON.stringify(entriesWithoutPeers)}.map(require).length)`
		expect(await execute('load.cjs', text)).toBe(String(entriesWithoutPeers.length))
	})

	it('changes no global and no built-in when imported', async () => {
		const app = createApp({ 'globals.js': consumer('globals.js') }, PEER_PACKAGES)
		expect(JSON.parse(await run(app, executable(), 'globals.js', ...entries))).toEqual([])
	})
}
