// A class must behave the same however it was built. The programs and the tools are in builds/.
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createProject, installed } from '../support/app'
import { node, npmInstall, root } from '../support/run'

const FETCHED = [
	'@babel/core@7.29.21',
	'@babel/plugin-proposal-decorators@7.29.17',
	'@babel/plugin-transform-runtime@7.29.20',
	'@babel/preset-env@7.29.20',
	'@babel/preset-typescript@7.29.17',
	'@babel/runtime@7.29.20',
	'@swc/core@1.16.31',
	'@swc/helpers@0.5.24',
	'terser@5.51.4',
]
const LINKED = ['esbuild', 'tslib', 'typescript', 'vite']

it('tracks classes from every compiler, target, decorator mode and minifier', async () => {
	const project = createProject()
	await npmInstall(project, ...FETCHED)
	for (const name of LINKED)
		symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction')
	cpSync(installed, join(project, 'node_modules/lurcher'), { recursive: true })
	cpSync(join(root, 'test/compat/builds'), project, { recursive: true })

	const results = Object.entries<{ builds: number; faults: string[] }>(
		JSON.parse(await node(project, 'matrix.js')),
	)
	expect(
		results.flatMap(([name, { faults }]) => faults.map((fault) => `${name}, ${fault}`)),
	).toEqual([])
	expect(results.filter(([, { builds }]) => builds > 100)).toHaveLength(20)
}, 600_000)
