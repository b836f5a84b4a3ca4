/** The folders of src/, each with the others that it may import. All may import `shared`. */
const LAYERS = {
	shared: [],
	decorator: [],
	eventful: [],
	indexable: [],
	promiseChain: [],
	array: [],
	set: ['array'],
	cli: ['array'],
	'std-decorators': ['decorator'],
	destroyable: ['decorator'],
	reactive: ['decorator'],
	changes: ['reactive'],
	debug: ['reactive'],
	live: ['reactive', 'eventful'],
	rxjs: ['reactive'],
	react: ['reactive', 'changes'],
	dom: ['reactive', 'live'],
}

const inside = (folders) => `^src/(${folders.join('|')})/`
const rule = (name, from, to) => ({ name, severity: 'error', from, to })

module.exports = {
	forbidden: [
		rule('no-cycle', {}, { circular: true }),
		rule('known-layer', { path: '^src/[^/]+/', pathNot: inside(Object.keys(LAYERS)) }, {}),
		...Object.entries(LAYERS).map(([layer, below]) =>
			rule(
				`layer-${layer}`,
				{ path: inside([layer]) },
				{ path: '^src/', pathNot: inside([layer, 'shared', ...below]) },
			),
		),
		rule(
			'one-door',
			{ pathNot: inside(['reactive']) },
			{ path: inside(['reactive']), pathNot: '^src/reactive/(index|internal)\\.ts$' },
		),
		rule(
			'graph-knows-no-state',
			{ path: inside(['reactive/graph']) },
			{ path: inside(['reactive']), pathNot: inside(['reactive/graph']) },
		),
		rule(
			'state-rests-on-graph',
			{ path: inside(['reactive/state']) },
			{ path: inside(['reactive']), pathNot: inside(['reactive/graph', 'reactive/state']) },
		),
	],
	options: {
		exclude: '\\.test(-d)?\\.tsx?$|^src/testing/|node_modules',
		// Imports of types count too.
		tsPreCompilationDeps: true,
	},
}
