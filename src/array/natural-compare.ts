import { compare } from '../shared/compare'
import { checkString } from './internal/check'

/**
 * Orders strings by code unit, but runs of digits by their value, however long.
 * @example ['a10', 'a2'].sort(naturalCompare) // ['a2', 'a10']
 */
export function naturalCompare(
	x: string,
	y: string,
	options?: { readonly ignoreCase?: boolean },
): number {
	checkString('naturalCompare', x, 'x')
	checkString('naturalCompare', y, 'y')
	return options?.ignoreCase ? compareText(x.toLowerCase(), y.toLowerCase()) : compareText(x, y)
}

function compareText(x: string, y: string): number {
	let i = 0
	let j = 0
	while (i < x.length && j < y.length) {
		if (isDigit(x[i]) && isDigit(y[j])) {
			while (x[i] === '0') i++
			while (y[j] === '0') j++
			const left = digitsAt(x, i)
			const right = digitsAt(y, j)
			const order = compare(left.length, right.length) || compare(left, right)
			if (order !== 0) return order
			i += left.length
			j += right.length
		} else if (x[i] !== y[j]) return compare(x[i], y[j])
		else {
			i++
			j++
		}
	}
	// Strings that differ only in leading zeros still get an order.
	return compare(x.length - i, y.length - j) || compare(x, y)
}

function isDigit(character: string): boolean {
	return character >= '0' && character <= '9'
}

function digitsAt(text: string, start: number): string {
	let end = start
	while (end < text.length && isDigit(text[end])) end++
	return text.slice(start, end)
}
