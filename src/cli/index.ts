import { helpText, parseCommand, UsageError } from './command'
import { decode } from './decode'
import { readInput } from './input'
import { parseList } from './list'
import { format, oneLine } from './output'

async function answer(words: readonly string[]): Promise<string> {
	// The command is checked first, so that a slip is reported without waiting for the input.
	const command = parseCommand(words)
	if (command === 'help') return helpText()
	const list = parseList(decode(await readInput()))
	return format(command(list), process.stdout.isTTY)
}

function fail(error: Error): void {
	process.exitCode = error instanceof UsageError ? 2 : 1
	process.stderr.write(`lurcher-array: ${oneLine(error.message)}\n`)
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
	// A reader that has gone, such as `head`, has had all it wanted.
	if (error.code !== 'EPIPE') fail(new Error(`cannot write the result: ${error.message}`))
})
// With standard error closed, the status is all that can be reported.
process.stderr.on('error', () => {})

answer(process.argv.slice(2))
	.then((text) => process.stdout.write(`${text}\n`))
	.catch(fail)
