import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { createApp } from './support/app'
import { TSC, tsconfig } from './support/consumers'
import { node, root } from './support/run'

const app = createApp({ 'tsconfig.json': tsconfig({ lib: ['ES2022', 'DOM'] }) })
const linesOf = async (script) => (await node(app, script)).split(/\s*\n\s*/)

beforeAll(async () => {
	// The tracker is a project of its own, with its own test.
	cpSync(join(root, 'examples'), app, {
		recursive: true,
		filter: (path) => !path.endsWith('tracker'),
	})
	await node(app, TSC)
})

it('the demo runs two callbacks for a new price', async () => {
	expect(await linesOf('demo.mjs')).toContain('callbacks: price ×2')
})

it('the spreadsheet computes what an edit reaches, and recovers from errors', async () => {
	const lines = await linesOf('spreadsheet.js')
	const after = (label) =>
		lines.filter((line) => line.startsWith(label)).map((line) => line.slice(label.length))
	expect(after('total: ')).toEqual(['0', '35', '40', '#VALUE', '#CYCLE', '44'])
	expect(after('computed: ').slice(1, 4)).toEqual(['A2 C2 C3', 'A1 B1 C1', 'nothing'])
})

it('the todo list undoes and redoes', async () => {
	expect(await linesOf('todos.js')).toEqual([
		'0 of 0 to do:',
		'2 of 2 to do: feed, walk',
		'1 of 2 to do: feed',
		'1 of 1 to do: feed',
		'1 of 2 to do: feed',
		'2 of 2 to do: feed, walk',
		'1 of 2 to do: feed',
		'1 of 1 to do: walk',
		'1 of 2 to do: feed',
	])
})
