import { derived, unwrap } from '../../reactive'
import {
	emptyCopy,
	forEachEntry,
	forEachItem,
	forEachProperty,
	heldValue,
	putProperty,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { same } from '../../shared/same'
import { isArrowField } from '../data'
import { Mirror } from './mirror'
import { Part, partOf } from './part'

const SHORTEST_MIRRORED = 32

function copyOf(value: unknown): unknown {
	return value instanceof Part ? value.copy : value
}

/** What a stale part holds now. An object that is to be copied appears as its part. */
export class Draft {
	/** The drafts that hold this part. */
	readonly holders: Draft[] = []
	/** It may change with no write to the object: it has a getter, a signal, a derived value or a view, or is not state. */
	isVolatile = false
	private readonly keys: unknown[] = []
	private readonly values: unknown[] = []
	/** Only the changed items of a list were read, and its mirror has the rest. */
	private isPartial = false

	constructor(readonly part: Part) {}

	/** Calls `visit` with each part that it holds. */
	read(visit: (held: Part) => void): void {
		const { raw, kind, shape, record } = this.part.container
		// A date is looked at whenever its holder is, which is all that a write could cause.
		this.isVolatile = !record && shape !== 'date' && !Object.isFrozen(raw)
		if (shape === 'object') this.readProperties()
		else if (shape === 'array') this.readItems(raw as unknown[])
		else forEachEntry(raw, kind, (value, key) => this.add(this.convert(key), value))
		for (const key of this.keys) if (key instanceof Part) visit(key)
		for (const value of this.values) if (value instanceof Part) visit(value)
	}

	/** True if the last copy will not do, even should the parts that it holds keep theirs. */
	differs(): boolean {
		const { keys, values } = this
		const { raw, shape } = this.part.container
		const copy = this.part.copy as Record<PropertyKey, unknown> | undefined
		if (!copy) return true
		if (shape === 'date') return !same(Number(copy), Number(raw))
		if (shape === 'array') {
			if (copy.length !== (raw as unknown[]).length) return true
			const isAt = (index: unknown, at: number): boolean =>
				(index as number) in copy && same(copy[index as number], copyOf(values[at]))
			if (!keys.every(isAt)) return true
			return (
				!this.isPartial && keys.length !== copy.length && keys.length !== Object.keys(copy).length
			)
		}
		const entries =
			shape === 'object'
				? Reflect.ownKeys(copy).map((key) => [key, copy[key]])
				: [...(copy as unknown as Set<unknown>).entries()]
		return (
			entries.length !== keys.length ||
			entries.some(
				([key, value], at) => !same(key, copyOf(keys[at])) || !same(value, copyOf(values[at])),
			)
		)
	}

	/** Gives the part a new copy that is yet to be filled, so that cycles can refer to it. */
	renew(): void {
		const { part } = this
		const { container, mirror } = part
		if (this.isPartial && mirror) {
			mirror.realign((container.raw as unknown[]).length)
			part.copy = mirror.items.slice()
		} else
			part.copy = emptyCopy(container, container.shape === 'object' || container.shape === 'date')
	}

	fill(): void {
		const { kind, shape } = this.part.container
		const copy = this.part.copy as object
		this.keys.forEach((key, at) => {
			const value = copyOf(this.values[at])
			if (shape === 'array') (copy as unknown[])[key as number] = value
			else if (shape === 'map') (copy as Map<unknown, unknown>).set(copyOf(key), value)
			else if (shape === 'set') (copy as Set<unknown>).add(value)
			// It is there to be called, but `structuredClone` does not meet it.
			else if (isArrowField(kind, value)) Object.defineProperty(copy, key as PropertyKey, { value })
			else putProperty(copy, key as PropertyKey, value)
		})
		if (shape === 'object' || shape === 'array') Object.freeze(copy)
	}

	/** Makes the part current, whether it was renewed or not. */
	commit(): void {
		const { part, keys, values } = this
		const { raw, shape } = part.container
		part.mark.isStale = shape === 'date'
		if (shape !== 'array') return
		const { length } = raw as unknown[]
		const markOf = (value: unknown) => (value instanceof Part ? value.mark : undefined)
		const { mirror } = part
		if (this.isPartial && mirror) {
			mirror.realign(length)
			keys.forEach((index, at) => {
				mirror.items[index as number] = copyOf(values[at])
				mirror.marks[index as number] = markOf(values[at])
			})
		} else if (length >= SHORTEST_MIRRORED && length === values.length)
			part.mirror = new Mirror(values.map(copyOf), values.map(markOf))
		else part.mirror = undefined
		// A volatile list does not know which of its items changed.
		part.mark.suspects = part.mirror && !this.isVolatile ? [] : undefined
	}

	private readItems(list: unknown[]): void {
		const { mirror, mark } = this.part
		const indexes = mark.suspects && mirror?.changedIndexes(list, mark.suspects)
		this.isPartial = !!indexes
		if (indexes) for (const index of indexes) this.add(index, list[index])
		else forEachItem(list, (item, index) => this.add(index, item))
	}

	private readProperties(): void {
		const { part } = this
		const { raw, kind, record } = part.container
		const { getters } = part
		part.getters = undefined
		forEachProperty(raw, record?.extras.fields, ({ enumerable, get, value }, key) => {
			if (!enumerable) return
			if (get) {
				this.isVolatile = true
				if (!record) return this.add(key, get.call(raw))
				const result = getters?.get(key) ?? derived(() => Reflect.get(record.proxy, key))
				part.getters = (part.getters ?? new Map()).set(key, result)
				this.add(key, result)
			} else if (kind.rawKeys?.has(key)) {
				this.keys.push(key)
				this.values.push(unwrap(value))
			} else this.add(key, value)
		})
	}

	private add(key: unknown, value: unknown): void {
		this.keys.push(key)
		this.values.push(this.convert(value))
	}

	private convert(held: unknown): unknown {
		if (!isObject(held)) return held
		const part = partOf(held, !!this.part.container.record)
		if (part) return part
		const value = heldValue(held)
		if (value === held) return unwrap(held)
		this.isVolatile = true
		return isObject(value) ? (partOf(value, false) ?? unwrap(value)) : value
	}
}
