import babel from '@babel/core'
import swc from '@swc/core'
import esbuild from 'esbuild'
import { minify as terser } from 'terser'
import ts from 'typescript'
import * as vite from 'vite'

const tsc = (target, more) => (code, legacy) =>
	ts.transpile(`${code}\nexport {}`, {
		target,
		module: 'commonjs',
		experimentalDecorators: legacy,
		ignoreDeprecations: '6.0',
		...more,
	})

const byEsbuild = (target) => (code, legacy) =>
	esbuild.transformSync(code, {
		loader: 'ts',
		target,
		tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
	}).code

const bySwc = (target, more) => (code, legacy) =>
	swc.transformSync(`${code}\nexport {}`, {
		swcrc: false,
		module: { type: 'commonjs' },
		jsc: {
			target,
			parser: { syntax: 'typescript', decorators: true },
			transform: legacy ? { legacyDecorator: true } : { decoratorVersion: '2022-03' },
			...more,
		},
	}).code

const byBabel =
	(targets, { loose = false, runtime = false } = {}) =>
	(code, legacy) =>
		babel.transformSync(`${code}\nexport {}`, {
			filename: 'program.ts',
			configFile: false,
			targets,
			presets: [
				['@babel/preset-env', { loose, modules: 'commonjs' }],
				['@babel/preset-typescript', { allowDeclareFields: true }],
			],
			plugins: [
				['@babel/plugin-proposal-decorators', { version: legacy ? 'legacy' : '2023-11' }],
				...(runtime ? [['@babel/plugin-transform-runtime', { version: '7.29.0' }]] : []),
			],
		}).code

const byVite = (target) => async (code, legacy) => {
	const entry = `${process.cwd()}/program.ts`
	// Vite lowers legacy decorators alone.
	const source = legacy ? code : byEsbuild('es2022')(code, false)
	const { output } = await vite.build({
		configFile: false,
		logLevel: 'silent',
		oxc: { decorator: { legacy } },
		plugins: [
			{
				name: 'program',
				enforce: 'pre',
				resolveId: (id) => (id === entry ? id : null),
				load: (id) => (id === entry ? source : null),
			},
		],
		build: {
			target,
			write: false,
			minify: false,
			modulePreload: false,
			rolldownOptions: { input: entry },
		},
	})
	return output[0].code
}

/** Each turns TypeScript into a CommonJS module, with legacy or standard decorators. */
export const compilers = {
	'tsc ES5': tsc('es5'),
	'tsc ES2016': tsc('es2016'),
	'tsc ES2020 with tslib': tsc('es2020', { importHelpers: true }),
	'tsc ES2022': tsc('es2022'),
	'esbuild ES2016': byEsbuild('es2016'),
	'esbuild ES2020': byEsbuild('es2020'),
	'esbuild ES2022': byEsbuild('es2022'),
	'swc ES5': bySwc('es5'),
	'swc ES2017': bySwc('es2017'),
	'swc ES2020 with @swc/helpers': bySwc('es2020', { externalHelpers: true }),
	'swc ES2022': bySwc('es2022'),
	'Babel ES5': byBabel('ie 11'),
	'Babel ES5 loose': byBabel('ie 11', { loose: true }),
	'Babel ES2016': byBabel('chrome 52'),
	'Babel ES2020 loose': byBabel('chrome 73', { loose: true }),
	'Babel Safari 14.1 with @babel/runtime': byBabel('safari 14.1', { runtime: true }),
	'Babel ES2022': byBabel('chrome 120'),
	'Vite ES2016': byVite('es2016'),
	'Vite ES2020': byVite('es2020'),
	'Vite ES2022': byVite('es2022'),
}

export const minifiers = {
	none: (code) => code,
	esbuild: (code) => esbuild.transformSync(code, { minify: true, format: 'iife' }).code,
	terser: async (code) => (await terser(code, { module: true, compress: { passes: 2 } })).code,
	swc: (code) => swc.minifySync(code, { module: true, compress: true, mangle: true }).code,
	oxc: (code) => vite.minifySync('program.js', code, { module: true }).code,
}
