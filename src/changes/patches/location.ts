import type { Signal } from '../../reactive'
import {
	findNotifying,
	heldValue,
	isSignal,
	type Shape,
	type StateRecord,
	shapeOf,
	toIndex,
	toRecord,
} from '../../reactive/internal'
import { descriptorOf, isComputed } from '../data'
import { callBuiltIn, deleteProperty, replaceRange, setProperty, setSignal } from '../edit'
import { toPointer } from './pointer'

/** The place that a path names, in state that exists. The place itself may be empty. */
export class Location {
	private readonly shape: Shape
	private readonly key: unknown

	/** `depth` is the position in `path` of the key in `record`. */
	private constructor(
		private readonly record: StateRecord,
		private readonly path: readonly unknown[],
		private readonly depth: number,
	) {
		const shape = shapeOf(record.raw, record.kind)
		if (!shape) throw this.refusal('is in a weak collection')
		this.shape = shape
		this.key = this.parseKey(path[depth])
	}

	/** `path` must not be empty. */
	static find(root: StateRecord, path: readonly unknown[]): Location {
		let location = new Location(root, path, 0)
		for (let depth = 1; depth < path.length; depth++) {
			const value = location.get()
			// The readers of a signal would not hear of a write inside a plain value.
			const record = isSignal(value) ? findNotifying(value.value) : toRecord(value)
			if (!record)
				throw location.refusal('is not an object, array, Map or Set that can be written to')
			location = new Location(record, path, depth)
		}
		return location
	}

	get(): unknown {
		const { record, shape, key } = this
		if (!this.exists()) throw this.refusal('does not exist')
		if (shape === 'map') return callBuiltIn(record, 'get', key)
		return shape === 'set' ? key : Reflect.get(record.proxy, key as PropertyKey)
	}

	add(value: unknown): void {
		const { record, shape, key } = this
		if (shape === 'array') {
			const { length } = record.raw as unknown[]
			if ((key as number) > length) throw this.refusal(`is past the end of an array of ${length}`)
			replaceRange(record, key as number, 0, [value])
		} else if (this.exists()) this.replace(value)
		else this.put(value)
	}

	replace(value: unknown): void {
		const old = this.get()
		if (isComputed(old)) throw this.refusal('is a derived value or a view')
		if (isSignal(old)) setSignal(old as Signal<unknown>, heldValue(value))
		else this.put(value)
	}

	remove(): unknown {
		const { record, shape, key } = this
		const old = this.get()
		if (shape === 'array') replaceRange(record, key as number, 1, [])
		else if (shape === 'object') deleteProperty(record, key as string)
		else callBuiltIn(record, 'delete', key)
		return old
	}

	private put(value: unknown): void {
		const { record, shape, key } = this
		if (shape === 'array') replaceRange(record, key as number, 1, [value])
		else if (shape === 'object') setProperty(record, key as string, value)
		else if (shape === 'map') callBuiltIn(record, 'set', key, value)
		else if (Object.is(key, value)) callBuiltIn(record, 'add', value)
		else throw this.refusal('is in a Set, so the value must be the last key of the path')
	}

	private exists(): boolean {
		const { record, shape, key } = this
		if (shape === 'array') return (key as number) < (record.raw as unknown[]).length
		if (shape === 'object') return !!descriptorOf({ raw: record.raw, record }, key as string)
		return callBuiltIn(record, 'has', key) as boolean
	}

	private parseKey(key: unknown): unknown {
		const { record, shape } = this
		if (shape === 'map' || shape === 'set') return key
		if (typeof key !== 'string' && typeof key !== 'number')
			throw this.refusal('has a key that is neither a string nor a number')
		if (shape === 'object') {
			if (record.kind.rawKeys?.has(String(key))) throw this.refusal('is left out by @unreactive')
			return String(key)
		}
		const index = key === '-' ? (record.raw as unknown[]).length : toIndex(String(key))
		if (index < 0) throw this.refusal('is not an index of the array')
		return index
	}

	private refusal(cause: string): Error {
		return new Error(`"${toPointer(this.path.slice(0, this.depth + 1))}" ${cause}`)
	}
}
