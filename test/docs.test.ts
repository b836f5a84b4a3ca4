import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { createApp, PEER_PACKAGES } from './support/app'
import { TSC, tsconfig } from './support/consumers'
import { node, root } from './support/run'

const pages = [
	'README.md',
	...readdirSync(join(root, 'docs'))
		.filter((name) => name.endsWith('.md'))
		.map((name) => `docs/${name}`),
]

const blocks = pages.flatMap((page) => {
	const text = readFileSync(join(root, page), 'utf8')
	return [...text.matchAll(/^[ \t]*```(tsx?)\n(.*?)^[ \t]*```/gms)].map((match) => {
		const line = text.slice(0, match.index).split('\n').length
		const [, extension, code] = match
		const name = `${page.replace(/\W/g, '-')}-${line}`
		return { place: `${page}:${line}`, name, extension, code, line }
	})
})

const withoutComments = (code: string) => code.replace(/(^|\s)\/\/.*/g, '')
const standsAlone = ({ code }) => !/\bdeclare\b|\b(document|window)\./.test(withoutComments(code))

// Blank lines put each block where it is on its page, so that errors give the page's line numbers.
const sources = blocks.map(({ name, extension, code, line }) => [
	`${name}.${extension}`,
	'\n'.repeat(line) + code,
])

const app = createApp(
	{
		...Object.fromEntries(sources),
		'tsconfig.json': tsconfig({
			lib: ['ES2022', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
			jsx: 'react-jsx',
			moduleDetection: 'force',
		}),
	},
	PEER_PACKAGES,
)

let compilerOutput: string
beforeAll(async () => {
	compilerOutput = await node(app, TSC).catch((error) => error.message)
})

it('every example compiles', () => {
	expect(blocks.length).toBeGreaterThan(0)
	expect(compilerOutput).toBe('')
})

it.concurrent.each(blocks.filter(standsAlone))('$place runs', async ({ name }) => {
	await expect(node(app, `${name}.js`)).resolves.toBeTypeOf('string')
})
