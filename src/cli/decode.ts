import { isUtf8 } from 'node:buffer'
import { TextError } from './place'

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, '')

function fromUtf8(bytes: Buffer): string {
	const text = bytes.toString()
	if (isUtf8(bytes)) return withoutMark(text)
	// Decoding put U+FFFD for the first bad byte, so the two differ within that character.
	const mended = Buffer.from(text)
	const bad = mended.findIndex((byte, at) => byte !== bytes[at])
	const before = withoutMark(mended.toString('utf8', 0, bad + 1))
	throw new TextError(
		'the text is not UTF-8; save it as UTF-8 or UTF-16',
		before,
		before.length - 1,
	)
}

function fromUtf16(bytes: Buffer, isBigEndian: boolean): string {
	const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
	const text = withoutMark((isBigEndian ? units.swap16() : units).toString('utf16le'))
	const half = units.length < bytes.length ? text.length : text.search(/\p{Surrogate}/u)
	if (half >= 0) throw new TextError('half of a UTF-16 character is missing', text, half)
	return text
}

/** With no byte-order mark, zero bytes tell the encoding, since JSON starts with an ASCII character. */
export function decode(bytes: Buffer): string {
	const start = bytes.toString('hex', 0, 4)
	if (/^(fffe0000|0000feff|..000000|000000..)/.test(start))
		throw new TextError('the input is UTF-32 or binary; save it as UTF-8 or UTF-16', '', 0)
	if (/^(fffe|..00)/.test(start)) return fromUtf16(bytes, false)
	if (/^(feff|00..)/.test(start)) return fromUtf16(bytes, true)
	return fromUtf8(bytes)
}
