import { select } from './select'
import type { GroupByStage, GroupStage } from './stages/group-by'

function refuse(): never {
	throw new TypeError('groupBy: the Map of groups is read-only')
}

/** The Map that `groupBy` gives. Its entries are the stage's, and none is stored in the Map itself. */
export class Groups<View extends object> extends Map<unknown, View> {
	readonly #stage: GroupByStage
	readonly #createView: (group: GroupStage) => View

	constructor(stage: GroupByStage, createView: (group: GroupStage) => View) {
		super()
		this.#stage = stage
		this.#createView = createView
	}

	#viewAt(key: unknown): View | undefined {
		const group = this.#stage.groupAt(key)
		if (group) group.view ??= this.#createView(group)
		return group?.view as View | undefined
	}

	#snapshot(): Map<unknown, View> {
		const keys = this.#stage.read().toArray()
		return new Map(keys.map((key) => [key, this.#viewAt(key) as View]))
	}

	override get size(): number {
		return select(() => this.#stage.read().items.size)
	}

	override get(key: unknown): View | undefined {
		return select(() => {
			this.#stage.read()
			return this.#viewAt(key)
		})
	}

	override has(key: unknown): boolean {
		return select(() => {
			this.#stage.read()
			return this.#stage.has(key)
		})
	}

	override keys(): MapIterator<unknown> {
		return this.#stage.read().toArray().values()
	}

	override values(): MapIterator<View> {
		return this.#snapshot().values()
	}

	override entries(): MapIterator<[unknown, View]> {
		return this.#snapshot().entries()
	}

	override [Symbol.iterator](): MapIterator<[unknown, View]> {
		return this.entries()
	}

	override forEach(
		visit: (view: View, key: unknown, groups: Map<unknown, View>) => void,
		self?: unknown,
	): void {
		for (const [key, view] of this) visit.call(self, view, key, this)
	}

	override set(): never {
		return refuse()
	}

	override delete(): never {
		return refuse()
	}

	override clear(): never {
		return refuse()
	}
}
