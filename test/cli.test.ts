import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, it } from 'vitest'
import { createProject, installed } from './support/app'
import { root } from './support/run'

const USERS = [
	{ name: 'Zoë', age: 36, active: true },
	{ name: 'Bob', age: 17, active: false },
	{ name: '李', age: 20, active: true },
]

const cwd = createProject({
	'users.json': JSON.stringify(USERS),
	'many.json': JSON.stringify(Array.from({ length: 300_000 }, (_, index) => index)),
})
// The command is found as a user's shell finds it, through the link that npm made.
const env = { ...process.env, PATH: join(installed, '../.bin') + delimiter + process.env.PATH }

function shell(line: string, input: string | Buffer = '') {
	const options = { cwd, env, input, encoding: 'utf8' } as const
	const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', line], options)
	return { status, stdout, stderr }
}

const printed = (stdout: string) => ({ status: 0, stdout, stderr: '' })
const refused = (status: number, cause: string) => ({
	status,
	stdout: '',
	stderr: `lurcher-array: ${cause}\n`,
})

it('runs the examples of its page', () => {
	const page = readFileSync(join(root, 'docs/cli.md'), 'utf8')
	const examples = [...page.matchAll(/^\$ (.*)\n((?:[^$`].*\n)*)/gm)]
	expect(examples.length).toBeGreaterThan(3)
	const folder = createProject()
	for (const [, line, output] of examples)
		expect(shell(`cd '${folder}'; ${line}`), line).toEqual(printed(output))
})

it('works in a pipeline', () => {
	const steps = [`where '{"active":true}'`, 'pluck name', 'join ,']
	const line = `cat users.json | ${steps.map((step) => `lurcher-array ${step}`).join(' | ')}`
	expect(shell(line)).toEqual(printed('Zoë,李\n'))
})

it('reads JSON Lines as PowerShell saves them', () => {
	const text = `\uFEFF${USERS.map((user) => JSON.stringify(user)).join('\r\n\r\n')}\r\n`
	const result = shell(`lurcher-array count --expr 'age >= 20'`, Buffer.from(text, 'utf16le'))
	expect(result).toEqual(printed('2\n'))
})

it('prints a long result whole', () => {
	expect(shell('lurcher-array reverse < many.json | lurcher-array last')).toEqual(printed('0\n'))
})

it('lists the helpers', () => {
	const { status, stdout, stderr } = shell('lurcher-array --help')
	expect([status, stderr]).toEqual([0, ''])
	expect(stdout).toMatch(/up to 64 MiB.*\n {2}where <query>.*\n {2}length /s)
})

it.each([
	['', '[]', 2, 'expected the name of a helper; see --help'],
	[`$'no\\npe'`, '[]', 2, 'unknown helper "no\\u000ape"; see --help'],
	['sum', '1\n2\nthree\n', 1, 'line 3, column 1: expected a JSON value, found "three"'],
	[
		'first',
		'[9007199254740993]',
		1,
		'line 1, column 2: 9007199254740993 is too large to keep exactly; put it in quotes',
	],
	['chunk 0', '[1]', 1, 'chunk: size must be a positive integer'],
	['length < .', '', 1, 'the input is a directory'],
])('fails in one line for %j on %j', (words, input, status, cause) => {
	expect(shell(`lurcher-array ${words}`, input)).toEqual(refused(status, cause))
})

it('reports a wrong command without waiting for the input', async () => {
	const child = spawn('lurcher-array', ['nope'], { env })
	expect(await once(child, 'exit')).toEqual([2, null])
})

it('refuses a file past the limit, and a pipe that never ends', () => {
	writeFileSync(join(cwd, 'huge.json'), '')
	truncateSync(join(cwd, 'huge.json'), 64 * 2 ** 20 + 1)
	const tooLarge = refused(1, 'the input is larger than the limit of 64 MiB')
	expect(shell('lurcher-array length < huge.json')).toEqual(tooLarge)
	expect(shell('yes 1 2> /dev/null | lurcher-array length')).toEqual(tooLarge)
})

it('ends quietly when the pipe closes midway', () => {
	expect(shell('lurcher-array reverse < many.json | head -c 7')).toEqual(printed('[299999'))
})

it('ends quietly when the pipe is closed from the start', async () => {
	const child = spawn('lurcher-array', ['length'], { env })
	const errors = child.stderr.toArray()
	child.stdout.destroy()
	await once(child.stdout, 'close')
	child.stdin.end('[]')
	expect([await once(child, 'exit'), await errors]).toEqual([[0, null], []])
})

it("keeps Node's modules and types out of the library's entries", () => {
	const dist = join(installed, 'dist')
	const files = readdirSync(dist, { recursive: true }) as string[]
	const usingNode = files
		.filter((name) => /\.c?[jt]s$/.test(name))
		.filter((name) =>
			/['"]node:|types="node"|\bNodeJS\./.test(readFileSync(join(dist, name), 'utf8')),
		)
	expect(usingNode).toEqual(['cli.cjs'])
})
