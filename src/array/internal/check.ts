// Argument checks. `caller` is the public function and `name` its parameter, for the message.

import { position } from '../../shared/position'

export function checkArray(caller: string, value: unknown, name = 'array'): void {
	if (!Array.isArray(value)) throw new TypeError(`${caller}: ${name} must be an array`)
}

export function checkArrays(caller: string, values: readonly unknown[], name = 'arrays'): void {
	for (let i = 0; i < values.length; i++) {
		// The name is built only on failure.
		if (!Array.isArray(values[i])) checkArray(caller, values[i], `${name}[${i}]`)
	}
}

export function checkString(caller: string, value: unknown, name: string): void {
	if (typeof value !== 'string') throw new TypeError(`${caller}: ${name} must be a string`)
}

export function checkInteger(caller: string, value: number, name: string): void {
	if (!Number.isInteger(value)) throw numberError(caller, value, name, 'an integer')
}

/** A count may be `Infinity`, for "all of them". */
export function checkCount(caller: string, value: number, name: string): void {
	if (value !== Infinity && !(Number.isInteger(value) && value >= 0)) {
		throw numberError(caller, value, name, 'a non-negative integer')
	}
}

/** Resolves a position as `slice` does: negatives count from the end, and the bounds clamp it. */
export function toPosition(caller: string, value: number, name: string, length: number): number {
	if (value !== Infinity && value !== -Infinity) checkInteger(caller, value, name)
	return position(value, length)
}

/** For a function that could be taken to accept several of its `last` argument. */
export function checkNoMore(caller: string, extra: unknown, last: string): void {
	if (extra !== undefined) throw new TypeError(`${caller}: expected no argument after ${last}`)
}

/** The same where `last` is never a number, so that one can only be the index that `map` adds. */
export function checkNoSecond(caller: string, extra: unknown, last: string): void {
	if (typeof extra !== 'number' && extra !== null) checkNoMore(caller, extra, last)
}

function numberError(caller: string, value: unknown, name: string, expected: string): Error {
	const Kind = typeof value === 'number' ? RangeError : TypeError
	return new Kind(`${caller}: ${name} must be ${expected}`)
}
