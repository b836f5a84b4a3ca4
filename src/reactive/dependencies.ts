import { expectFunction } from '../shared/expect-function'
import { isValueHolder } from '../shared/value-key'
import { Member } from './graph/member'
import type { Source } from './graph/node'
import { Probe } from './graph/probe'
import { Cell } from './state/cells'
import { CollectionRecord } from './state/collections/collections'
import type { StateRecord } from './state/record'
import { RECORD } from './state/registry'
import { DECLINED, type RowReader } from './state/seats'

export interface Dependency {
	/** The reactive object, signal, derived value or resource. */
	readonly target: object
	/** A property, an index, a key of a Map or a value of a Set; `undefined` for all of `target`. */
	readonly key: unknown
}

function keyOf(record: StateRecord, source: Source): unknown {
	if (record instanceof CollectionRecord && source === record.keyCount) return 'size'
	if (!(source instanceof Cell)) return undefined
	const { key } = source
	const isIndex = Array.isArray(record.raw) && typeof key === 'string' && `${+key >>> 0}` === key
	return isIndex ? Number(key) : record.wrap(key)
}

/**
 * Most sources of state do not know their object. But an object asks the row reader before it
 * tracks anything, so a source belongs to the one that asked last.
 */
class DependencyProbe extends Probe implements RowReader<StateRecord> {
	readonly dependencies: Dependency[] = []
	private readonly keysByTarget = new Map<object, Set<unknown>>()
	private asking: StateRecord | undefined = undefined

	read(record: StateRecord, key: PropertyKey): unknown {
		// This key is how a collection unwraps the key that it is looking up.
		if (key !== RECORD) this.asking = record
		return DECLINED
	}

	note(record: StateRecord): boolean {
		this.asking = record
		return false
	}

	hasNoted(record: StateRecord): boolean {
		return this.note(record)
	}

	protected found(source: Source): void {
		if (source instanceof Member) this.add(source.target, source.key)
		else if (isValueHolder(source)) this.add(source, 'value')
		else if (this.asking) this.add(this.asking.proxy, keyOf(this.asking, source))
	}

	private add(target: object, key: unknown): void {
		const keys = this.keysByTarget.get(target) ?? new Set()
		if (!keys.has(key)) this.dependencies.push({ target, key })
		this.keysByTarget.set(target, keys.add(key))
	}
}

/** Runs `fn` and lists what an effect would follow for it, each once, in the order of reading. */
export function dependencies(fn: () => unknown): Dependency[] {
	expectFunction('dependencies', fn)
	const probe = new DependencyProbe()
	probe.inspect(fn)
	return probe.dependencies
}
