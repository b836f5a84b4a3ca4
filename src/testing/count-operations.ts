// Counts the work that the library does, so that a test can tell how it grows without a clock.

import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import ts from 'typescript'

let operations = 0

/** Puts a call of `tick` at the start of each function, and of each turn of a loop. */
function ticking(context) {
	const { factory } = context
	const tick = () => factory.createCallExpression(factory.createIdentifier('tick'), [], [])
	const visit = (node) => {
		const visited = ts.visitEachChild(node, visit, context)
		const { parent } = node
		const isBody = ts.isFunctionLike(parent) && parent.body === node
		if (!isBody && !(ts.isIterationStatement(parent) && parent.statement === node)) return visited
		if (ts.isExpression(visited)) return factory.createComma(tick(), visited)
		return factory.createBlock([factory.createExpressionStatement(tick()), visited])
	}
	return (file) => ts.visitEachChild(file, visit, context)
}

/** The exports of a module, given as text that imports from src/, with all its code counted. */
export function loadCounted(contents) {
	const { outputFiles } = buildSync({
		stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
		bundle: true,
		format: 'iife',
		globalName: 'loaded',
		write: false,
	})
	const file = ts.createSourceFile('bundle.js', outputFiles[0].text, ts.ScriptTarget.Latest, true)
	const code = ts.createPrinter().printFile(ts.transform(file, [ticking]).transformed[0])
	return new Function('tick', `${code}; return loaded`)(() => operations++)
}

const scanned = (array) => array.length
const made = (_, result) => result.length

/** The loops inside built-in methods, by the most elements that a call can have passed over. */
const NATIVE_COSTS = [
	...['includes', 'indexOf', 'lastIndexOf', 'splice', 'shift', 'unshift'].map((name) => [
		Array.prototype,
		name,
		scanned,
	]),
	...['slice', 'concat'].map((name) => [Array.prototype, name, made]),
	// Spreading and `new Set` go through these.
	...[[], new Set(), new Map()].map((each) => [
		Object.getPrototypeOf(each.values()),
		'next',
		() => 1,
	]),
]

/** How many operations `run` takes, up to the end of the promise that it may return. */
export async function countOperations(run) {
	const natives = NATIVE_COSTS.map(([owner, name, cost]) => {
		const native = owner[name]
		owner[name] = function (...args) {
			const result = native.apply(this, args)
			operations += cost(this, result)
			return result
		}
		return native
	})
	operations = 0
	try {
		await run()
		return operations
	} finally {
		for (const [i, [owner, name]] of NATIVE_COSTS.entries()) owner[name] = natives[i]
	}
}
