import { readFileSync, rmSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** The exports map is the list of entries: `./name` is built from src/name/index.ts. */
const input = Object.fromEntries(
	Object.keys(manifest.exports)
		.filter((subpath) => subpath !== './package.json')
		.map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)))
		.map((name) => [name, name === 'index' ? 'src/index.ts' : `src/${name}/index.ts`]),
)

const shared = {
	external: Object.keys(manifest.peerDependencies ?? {}),
	onwarn(warning) {
		throw new Error(warning.message)
	},
}

const compile = (options) =>
	typescript({
		...options,
		noEmitOnError: true,
		inlineSources: true,
		rootDir: resolve('src'),
		outDir: resolve('dist'),
	})

const emptyDist = {
	name: 'empty-dist',
	buildEnd(error) {
		if (!error) rmSync('dist', { recursive: true, force: true })
	},
}

/** The names that each entry exports at run time. */
const values = new Map()

const recordValues = {
	name: 'record-values',
	renderChunk(_, { isEntry, name, exports }) {
		if (isEntry) values.set(name, exports)
	},
}

// rollup-plugin-dts drops the `type` of an exported class, which would promise a value.
const markTypes = {
	name: 'mark-types',
	generateBundle(_, bundle) {
		for (const chunk of Object.values(bundle).filter((file) => file.isEntry)) {
			const isValue = (specifier) => values.get(chunk.name).includes(specifier.split(' ').at(-1))
			const mark = (specifier) => (isValue(specifier) ? specifier : `type ${specifier}`)
			chunk.code = chunk.code.replace(/(?<=^export \{ ).*?(?= \})/gm, (specifiers) =>
				specifiers.split(', ').map(mark).join(', '),
			)
		}
	},
}

/** The entry and the modules that it passes on, since a bundler may skip the entry itself. */
const isReactFace = (id) => /^react\W(index|observer|use-)/.test(relative('src', id))

const markClient = ({ facadeModuleId: id }) => (id && isReactFace(id) ? "'use client';" : '')

const code = {
	sourcemap: true,
	generatedCode: { preset: 'es2015', symbols: false },
	banner: markClient,
}

// A file per module, so that a bundler leaves out the whole of each module that is not used.
const esm = {
	...code,
	dir: 'dist',
	format: 'es',
	preserveModules: true,
	preserveModulesRoot: 'src',
}

/** The core, with the loose modules that it calls on every write or row and that only its users import. */
const isCore = (id) => /^(reactive\W|shared\W(same|columns)\.ts)/.test(relative('src', id))

// Node runs this one. The core is one chunk, or its variables would become properties of `exports`.
const cjs = {
	...code,
	dir: 'dist',
	format: 'cjs',
	entryFileNames: '[name].cjs',
	chunkFileNames: 'shared/[name].cjs',
	manualChunks: (id) => (isCore(id) ? 'core' : undefined),
	onlyExplicitManualChunks: true,
	hoistTransitiveImports: false,
	minifyInternalExports: false,
}

const umd = { ...code, format: 'umd', name: 'lurcher' }

const types = (extension) => ({
	dir: 'dist',
	entryFileNames: `[name].${extension}`,
	chunkFileNames: `shared/[name].${extension}`,
	minifyInternalExports: false,
})

const modules = (options) => ({
	...shared,
	input,
	plugins: [compile(options), emptyDist, recordValues],
	output: [esm, cjs],
})

const script = {
	...shared,
	input: 'src/umd.ts',
	plugins: [compile()],
	output: [
		{ ...umd, file: 'dist/lurcher.umd.js' },
		{ ...umd, file: 'dist/lurcher.umd.min.js', plugins: [terser({ keep_classnames: true })] },
	],
}

const declarations = {
	...shared,
	input,
	plugins: [dts(), markTypes],
	output: [types('d.ts'), types('d.cts')],
}

// The command line has Node's types to itself, and loads the helpers from their entry.
const arrayEntry = resolve('src/array')
const command = {
	...shared,
	input: 'src/cli/index.ts',
	external: (id) => id.startsWith('node:') || id === '../array',
	plugins: [compile({ tsconfig: 'src/cli/tsconfig.json' })],
	output: {
		...code,
		file: 'dist/cli.cjs',
		format: 'cjs',
		banner: '#!/usr/bin/env node',
		paths: { [arrayEntry]: './array.cjs' },
	},
}

/** `--configModulesOnly` builds no more than the benchmark needs, and checks no types. */
export default ({ configModulesOnly }) =>
	configModulesOnly ? modules({ noCheck: true }) : [modules(), script, command, declarations]
