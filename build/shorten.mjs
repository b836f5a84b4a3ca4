import { relative, sep } from 'node:path'
import { transform } from 'esbuild'
import { shortNameOf } from './short-names.mjs'

const options = {
	mangleProps: new RegExp(`^(${Object.keys(shortNameOf).join('|')})$`),
	mangleCache: shortNameOf,
	sourcemap: true,
}

/** The modules that handle the core's objects. Tests do not, so they see what a user sees. */
const INSIDERS = /^(reactive\/|live\/|rxjs\/|react\.ts$)(?!.*\.test\.ts$)/

/** A plugin for Rollup and Vite, to follow the one that compiles TypeScript. */
export const shorten = {
	name: 'shorten',
	transform: (code, id) =>
		INSIDERS.test(relative('src', id).replaceAll(sep, '/'))
			? transform(code, { ...options, sourcefile: id })
			: undefined,
}
