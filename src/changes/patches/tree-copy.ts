import { untracked, unwrap } from '../../reactive'
import {
	type Container,
	Copier,
	dataContainerOf,
	emptyCopy,
	heldValue,
	LEFT_OUT,
	type Original,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { isComputed, isStored } from '../data'
import { toPointer } from './pointer'

export class CycleError extends TypeError {
	constructor(path: readonly unknown[]) {
		super(
			`the cycle at "${toPointer(path)}" cannot be in a patch: hold an id there, or leave the property out with @unreactive`,
		)
	}
}

export function keysTo(holder: Original | undefined, key: unknown): unknown[] {
	const keys: unknown[] = []
	for (let below = key; holder; holder = holder.holder) {
		keys.push(below)
		below = holder.key
	}
	return keys.reverse()
}

/** Copies stored data as a tree: with no class, and once for each place. Runs no user code. */
export class TreeCopier extends Copier {
	/** The objects on the way down to the one being filled. */
	private readonly above = new Set<object>()
	private latest: Original | undefined = undefined

	/** `path` leads to the value, for the error about a cycle. */
	constructor(protected readonly path: readonly unknown[]) {
		super(false)
	}

	protected copyOf(held: object, holder: Original | undefined, key: unknown): unknown {
		const item = isComputed(held) ? undefined : heldValue(held)
		const container = isObject(item) && dataContainerOf(item)
		if (!container) return unwrap(item)
		if (this.above.has(container.raw)) throw new CycleError([...this.path, ...keysTo(holder, key)])
		return this.begin(container, emptyCopy(container, false), holder, key)
	}

	protected override propertyValue(
		{ kind }: Container,
		key: string | symbol,
		descriptor: PropertyDescriptor,
	): unknown {
		return isStored(kind, key, descriptor) ? descriptor.value : LEFT_OUT
	}

	protected override fill(original: Original): void {
		for (; this.latest && this.latest !== original.holder; this.latest = this.latest.holder)
			this.above.delete(this.latest.raw)
		this.latest = original
		this.above.add(original.raw)
		super.fill(original)
	}
}

/** Goes through a shared object once, where a tree would repeat it for each way down. */
class CycleFinder extends TreeCopier {
	private readonly seen = new Set<object>()

	protected override fill(original: Original): void {
		if (this.seen.has(original.raw)) return
		this.seen.add(original.raw)
		super.fill(original)
	}
}

export function copyAsTree(value: unknown, path: readonly unknown[]): unknown {
	return isObject(value) ? untracked(() => new TreeCopier(path).copy(value)) : value
}

export function expectNoCycle(root: object): void {
	untracked(() => new CycleFinder([]).copy(root))
}
