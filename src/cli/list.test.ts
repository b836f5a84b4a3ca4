import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decode } from './decode'
import { parseList } from './list'
import { Scanner } from './scanner'

const ROWS = [{ name: 'Zoë 💥' }, { name: '李\u2028' }]
const LINES = ROWS.map((row) => JSON.stringify(row))
const read = (bytes) => parseList(decode(Buffer.from(bytes)))

const ENCODINGS = {
	'UTF-8': (text) => Buffer.from(text),
	'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
	'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
}

it.each(Object.entries(ENCODINGS))('reads %s with any mark, line end and layout', (_, encode) => {
	const layouts = [JSON.stringify(ROWS, null, 2), LINES.join('\n'), LINES.join(' \n\n\t\n\uFEFF')]
	for (const mark of ['', '\uFEFF'])
		for (const end of ['\n', '\r\n', '\r'])
			for (const layout of layouts)
				for (const text of [layout, `\n${layout}\n\n`])
					expect(read(encode(mark + text.replaceAll('\n', end)))).toEqual(ROWS)
})

it.each([
	['', []],
	[' \r\n', []],
	['7', [7]],
	['{"a":1}', [{ a: 1 }]],
	['[1,2]\n', [1, 2]],
	['[1]\n[2]\n"a"', [[1], [2], 'a']],
	[
		'[9007199254740991, -1e21, 6.02E+23, 100000000000000000000]',
		[2 ** 53 - 1, -1e21, 6.02e23, 1e20],
	],
	['["9007199254740993", 0.12345678901234567890]', ['9007199254740993', 0.12345678901234568]],
])('reads %j', (text, list) => {
	expect(read(text)).toEqual(list)
})

it.each([
	['[1,\r\n2,\r\n]', 'line 3, column 1: a comma before "]"'],
	['[-Infinity]', 'line 1, column 2: expected a JSON value, found "-Infinity"'],
	['// rows\n[]', 'line 1, column 1: expected a JSON value, found a comment'],
	['[1', 'line 1, column 3: expected "," or "]", found the end of the input'],
	['{"a":1\n{"a":2}', 'line 1, column 7: expected "," or "}", found the end of the line'],
	['{"a":1},\n{"a":2}', 'line 1, column 8: expected the end of the line, found ","'],
	['[\n1]\n[2]', 'line 3, column 1: expected nothing after the array'],
	['{\n"rows": []\n}', 'line 1, column 1: expected an array or one value a line'],
	["\uFEFF[{'a':1}]", 'line 1, column 3: expected a key in double quotes'],
	['["C:\\data"]', 'line 1, column 5: unknown escape'],
	['[1,\u00a02]', 'line 1, column 4: expected a JSON value, found U+00A0'],
	['1\n{"id":9007199254740993}', 'line 2, column 7: 9007199254740993 is too large to keep exactly'],
	['[-1152921504606846976]', '-1152921504606846976 is too large'],
	['[9007199254740993.0]', 'too large'],
	['[9.007199254740993e15]', 'too large'],
	['[1e999]', 'too large'],
	[Buffer.from('"a"\n"Zoë"', 'latin1'), 'line 2, column 4: the text is not UTF-8'],
	[Buffer.from('"\uFFFD"\n"é').subarray(0, -1), 'line 2, column 2: the text is not UTF-8'],
	[Buffer.from('1\n23', 'utf16le').subarray(0, -1), 'line 2, column 2: half of a UTF-16'],
	[Buffer.from('"\uD83D"', 'utf16le'), 'line 1, column 2: half of a UTF-16'],
	[Buffer.from('fffe000031000000', 'hex'), 'the input is UTF-32'],
])('refuses %j', (text, message) => {
	expect(() => read(text)).toThrow(message)
})

it('takes 1,000 levels and a long string, and refuses a level more', () => {
	const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
	expect(JSON.stringify(read(nested(1000)))).toBe(nested(1000))
	expect(() => read(nested(1001))).toThrow('column 1001: nested deeper than the limit of 1000')
	expect(read(JSON.stringify('a\n'.repeat(500_000)))[0]).toHaveLength(1_000_000)
})

it('accepts the texts that JSON.parse accepts, and no others', () => {
	const accepts = (attempt) => {
		try {
			return attempt()
		} catch {
			return false
		}
	}
	const pieces = [...'[]{},:"\\ \n\t-+.01eu', '"a"', '"a":', 'true', 'nul', '\\u00e9', '[1,2]']
	const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(''))
	const outcomes = new Set()
	const law = fc.property(texts, (text) => {
		const scanned = accepts(() => {
			const scanner = new Scanner(text)
			scanner.skipValue()
			return scanner.offset === text.length
		})
		outcomes.add(scanned)
		return scanned === accepts(() => JSON.parse(text) !== undefined)
	})
	fc.assert(law, { seed: 7, numRuns: 20_000 })
	expect(outcomes.size).toBe(2)
})
