import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { node, root } from '../support/run'
import { installApp, programs } from './install-app'

const TOOLS = [
	'@babel/core@7.29.21',
	'@babel/preset-react@7.29.17',
	'babel-plugin-react-compiler@1.0.0',
	'react-compiler-runtime@1.0.0',
	'react-refresh@0.19.0',
	'jsdom@26.1.0',
]
const FILES = ['page.cjs', 'run-cases.cjs', 'compiled.jsx', 'run-compiled.cjs', 'run-refresh.cjs']

/** The cases of the unit tests, made to import the packed package. */
function buildCases(outfile: string) {
	const toPackage = ({ path }) => ({ path: path.replace('..', 'lurcher'), external: true })
	return build({
		entryPoints: [join(root, 'src/testing/react-cases.ts')],
		outfile,
		bundle: true,
		format: 'cjs',
		packages: 'external',
		plugins: [{ name: 'packed', setup: (on) => on.onResolve({ filter: /^\.\.\// }, toPackage) }],
	})
}

describe.each(['18.3.1', '19.3.1'])('React %s', (version) => {
	let app: string
	const resultOf = async (...args: string[]) => JSON.parse(await node(app, ...args))

	beforeAll(async () => {
		app = await installApp(programs(...FILES), [
			`react@${version}`,
			`react-dom@${version}`,
			...TOOLS,
		])
		await buildCases(join(app, 'cases.cjs'))
		const options = {
			presets: [['@babel/preset-react', { runtime: 'automatic' }]],
			plugins: [['react-compiler', { target: version.slice(0, 2) }]],
		}
		const compile = `require('@babel/core').transformFileSync('compiled.jsx', ${JSON.stringify(options)})`
		const stdin = { contents: await node(app, '-p', `${compile}.code`) }
		for (const mode of ['development', 'production']) {
			const outfile = join(app, `compiled-${mode}.cjs`)
			await build({ stdin, outfile, format: 'cjs', minify: mode === 'production' })
		}
	})

	describe.each(['development', 'production'])('in %s', (mode) => {
		it('follows all that an observer gives it to show', async () => {
			const { seen, expected, ...rest } = await resultOf('run-cases.cjs', mode)
			expect(seen['a view mapped in the render']).toContain('<p><b>a</b><b>b</b></p>')
			expect(seen).toEqual(expected)
			expect(rest).toEqual({ version, isDevelopment: mode === 'development', logged: [] })
		})

		it('follows or warns under the React Compiler', async () => {
			const { outcomes } = await resultOf('run-compiled.cjs', mode, `./compiled-${mode}.cjs`)
			expect(outcomes).toEqual({
				declared: 'is stale, and warns',
				'declared, with props': 'is stale, and warns',
				forwardRef: 'is stale, and warns',
				'opted out': 'follows',
				useValue: 'follows',
				useSnapshot: 'follows',
				inline: 'follows',
				'inline, with a name': 'follows',
				'around a compiled child': 'follows',
			})
		})
	})

	it('keeps state under Fast Refresh, and remounts when the hooks change', async () => {
		const remounted = 'new new 1; start old,end old,start new'
		const edits = {
			'no hook': 'old new 1; start old,end old,start new',
			'a hook added': remounted,
			'a hook removed': remounted,
			'a hook replaced': remounted,
			'a custom hook grown': remounted,
		}
		const forms = ['declared', 'arrow', 'inline', 'inline, with a name', 'forwardRef']
		expect(await resultOf('run-refresh.cjs')).toEqual({
			outcomes: Object.fromEntries(forms.map((form) => [form, edits])),
			logged: [],
		})
	})
})
