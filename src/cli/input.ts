import { fstatSync } from 'node:fs'
import { isatty } from 'node:tty'
import { UsageError } from './command'
import { MAX_BYTES, MAX_SIZE } from './limits'

function checkSize(bytes: number): void {
	if (bytes > MAX_BYTES) throw new RangeError(`the input is larger than the limit of ${MAX_SIZE}`)
}

/** All of standard input. A file that is too large is not read, and a pipe only up to the limit. */
export async function readInput(): Promise<Buffer> {
	if (isatty(0)) throw new UsageError('expected a list on standard input, from a pipe or "< file"')
	const source = fstatSync(0)
	if (source.isDirectory()) throw new Error('the input is a directory')
	if (source.isFile()) checkSize(source.size)
	const chunks: Buffer[] = []
	let bytes = 0
	for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
		bytes += chunk.length
		checkSize(bytes)
		chunks.push(chunk)
	}
	return Buffer.concat(chunks)
}
