import { inspectKey } from '../shared/inspect-key'
import { valueKey } from '../shared/value-key'
import type { Stage } from './engine/stage'
import { printable } from './print'
import type { KeyedStage } from './stages/keyed'

/** The Map that `groupBy` or `keyBy` gives. Its entries are the stage's, and none is stored in it. */
export class KeyedMap<Value> extends Map<unknown, Value> {
	readonly #stage: KeyedStage<Value>
	readonly #operator: string

	constructor(stage: KeyedStage<Value>, operator: string) {
		super()
		this.#stage = stage
		this.#operator = operator
	}

	static operatorOf(map: KeyedMap<unknown>): string {
		return map.#operator
	}

	static valuesStageOf(value: unknown): Stage | undefined {
		return value instanceof KeyedMap ? value.#stage.valuesStage : undefined
	}

	#refuse(): never {
		throw new TypeError(`${this.#operator}: the Map is read-only`)
	}

	override get size(): number {
		return this.#stage.readSize()
	}

	override get(key: unknown): Value | undefined {
		return this.#stage.get(key)
	}

	override has(key: unknown): boolean {
		return this.#stage.has(key)
	}

	override keys(): MapIterator<unknown> {
		return this.#stage.readArray().values()
	}

	override values(): MapIterator<Value> {
		return this.#stage.values().values()
	}

	override entries(): MapIterator<[unknown, Value]> {
		const values = this.#stage.values()
		return this.#stage
			.readArray()
			.map((key, index): [unknown, Value] => [key, values[index]])
			.values()
	}

	override [Symbol.iterator](): MapIterator<[unknown, Value]> {
		return this.entries()
	}

	override forEach(
		visit: (value: Value, key: unknown, map: Map<unknown, Value>) => void,
		self?: unknown,
	): void {
		for (const [key, value] of this) visit.call(self, value, key, this)
	}

	override set(): never {
		return this.#refuse()
	}

	override delete(): never {
		return this.#refuse()
	}

	override clear(): never {
		return this.#refuse()
	}

	/** Has copies and deep watches read it through its methods. */
	get [valueKey](): true {
		return true
	}

	[inspectKey](): unknown {
		return printable('Map', () => new Map(this))
	}
}
