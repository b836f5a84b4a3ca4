// These fetch other versions of the tools from the registry.
import { join } from 'node:path'
import { beforeAll, describe, expect } from 'vitest'
import { createProject } from '../support/app'
import { testCompiler, testRuntime } from '../support/consumers'
import { node, npmInstall, run } from '../support/run'

describe.each(['5.2', '7'])('TypeScript %s', (version) => {
	const tools = createProject()
	const tsc = join(tools, 'node_modules/typescript/bin/tsc')
	beforeAll(async () => {
		await npmInstall(tools, `typescript@${version}`)
		expect(await node(tools, tsc, '--version')).toContain(`Version ${version}.`)
	})
	testCompiler(() => tsc)
})

describe('Node 24', () => {
	const tools = createProject()
	const executable = join(tools, 'node_modules/node/bin/node')
	beforeAll(async () => {
		await npmInstall(tools, 'node@24')
		expect(await run(tools, executable, '--version')).toMatch(/^v24\./)
	})
	testRuntime(() => executable)
})
