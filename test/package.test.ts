import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { createApp, installed, PEER_PACKAGES, tarball } from './support/app'
import { entries, manifest, node, root, run } from './support/run'

const files = readdirSync(installed, { recursive: true }) as string[]

it('passes publint', async () => {
	const { messages, pkg } = await publint({ pkgDir: installed, pack: false, level: 'warning' })
	expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
})

it('passes Are the Types Wrong', async () => {
	const attw = join(root, 'node_modules/.bin/attw')
	const options = ['--profile', 'node16', '--no-definitely-typed', '--format', 'ascii']
	expect(await run(root, attw, tarball, ...options)).toContain('lurcher/reactive')
})

it('installs nothing but itself', () => {
	const packages = readdirSync(join(installed, '..')).filter((name) => !name.startsWith('.'))
	expect(packages).toEqual(['lurcher'])
})

it('ships the build, the manual, the README and the licence', () => {
	expect(readdirSync(installed).sort()).toEqual([
		'LICENSE',
		'README.md',
		'dist',
		'docs',
		'package.json',
	])
	expect(files.filter((name) => /\.test|testing|node_modules/.test(name))).toEqual([])
})

it('has no dead link in its README or its manual', () => {
	const anchorsOf = (page) =>
		Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
			heading
				.toLowerCase()
				.replace(/[^\w -]/g, '')
				.replaceAll(' ', '-'),
		)
	const links = files
		.filter((name) => name.endsWith('.md'))
		.flatMap((name) => {
			const page = join(installed, name)
			const prose = readFileSync(page, 'utf8').replace(/```.*?```|`.*?`/gs, '')
			return Array.from(
				prose.matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
				([link, path, anchor]) => ({
					name,
					link,
					target: path ? join(page, '..', path) : page,
					anchor,
				}),
			)
		})
	const isDead = ({ target, anchor }) =>
		!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
	expect(links.length).toBeGreaterThan(50)
	expect(links.filter(isDead).map(({ name, link }) => `${name}: ${link}`)).toEqual([])
})

it('has a source map, with its sources, for every script', () => {
	const scripts = files.filter((name) => /\.c?js$/.test(name))
	expect(scripts).toContain(join('dist', 'lurcher.umd.min.js'))
	for (const script of scripts) {
		const map = JSON.parse(readFileSync(join(installed, `${script}.map`), 'utf8'))
		expect(map.sourcesContent.filter(Boolean), script).toHaveLength(map.sources.length)
	}
})

// Bundlers take `module` for import and require alike, Node takes `node`, Metro `react-native`
// and jest with jsdom `browser`: one graph in each.
it.each(entries)('resolves %s through the same conditions as the others', (entry) => {
	const file = `./dist/${entry.split('/')[1] ?? 'index'}`
	const esm = { types: `${file}.d.ts`, default: `${file}.js` }
	const cjs = { types: `${file}.d.cts`, default: `${file}.cjs` }
	expect(JSON.stringify(manifest.exports[entry.replace('lurcher', '.')])).toBe(
		JSON.stringify({
			module: esm,
			node: cjs,
			'react-native': cjs,
			browser: cjs,
			require: cjs,
			default: esm,
		}),
	)
})

it('exports the names on record', async () => {
	const list = `
		const names = {}
		for (const entry of process.argv.slice(2)) names[entry] = Object.keys(await import(entry))
		console.log(JSON.stringify(names))`
	const app = createApp({ 'list.js': list }, PEER_PACKAGES)
	const imported = JSON.parse(await node(app, 'list.js', ...entries))
	const bundled = JSON.parse(await node(app, '--conditions=module', 'list.js', ...entries))

	const declarations = entries.map((entry) =>
		join(app, 'node_modules/lurcher', manifest.exports[entry.replace('lurcher', '.')].module.types),
	)
	const program = ts.createProgram(declarations, { types: [] })
	const checker = program.getTypeChecker()

	const record = entries.map((entry, index) => {
		const values: string[] = bundled[entry]
		// Node adds these two to the namespace of a CommonJS module.
		const named = imported[entry].filter((name) => !['default', 'module.exports'].includes(name))
		expect(named, entry).toEqual(values)
		const module = checker.getSymbolAtLocation(program.getSourceFile(declarations[index]))
		const declared = checker.getExportsOfModule(module).map((symbol) => symbol.name)
		expect(declared, entry).toEqual(expect.arrayContaining(values))
		const types = declared.filter((name) => !values.includes(name)).map((name) => `type ${name}`)
		return [entry, ...values, ...types.sort()].join('\n\t')
	})
	await expect(`${record.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt')
})
