import { renamed } from '../shared/constructors'
import { type Disposer, disposeKey } from '../shared/dispose'
import { expectFunction } from '../shared/expect-function'
import { type Allocations, allocatedValues, fetchUnseenValues, hasUnseenValues } from './allocated'
import { cancelWhenCollected, whenCollected } from './finalizers'
import { bury, DestructionError } from './tombstone'

/** The method that releases what an instance allocated. It runs with no `this`. */
export const destructor: unique symbol = /* @__PURE__ */ Symbol('destructor')

export interface Destructor<Allocated> {
	destructor(this: undefined, allocated: Allocated): void
}

export interface DestroyableStatics {
	/** Runs the destructor and makes the instance unusable. True the first time, then false. */
	destroy(instance: object): boolean
	/** True for an instance that has not been destroyed. */
	isDestroyable(instance: unknown): boolean
}

export interface DestroyableInstance<Allocated> extends Disposer {
	readonly [allocatedValues]: Allocated
}

/** The part that a subclass must supply when no destructor is given. */
export declare abstract class AbstractDestroyable<Allocated> {
	abstract [destructor](allocated: Allocated): void
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires `any[]` of a mixin
type Arguments = any[]
type Class<Instance = object> = abstract new (...args: Arguments) => Instance
type Mixin<Instance> = new (...args: Arguments) => Instance

/** With no type given for the record, the subclass's destructor may declare any. */
type Subclassed<Allocated> = DestroyableInstance<
	object extends Allocated ? Allocations : Allocated
> &
	AbstractDestroyable<Allocated>

type Release = (allocated: Allocations) => void

/** What outlives the instance, so nothing here may lead to it. */
interface Estate {
	readonly record: Allocations
	/** One for each `Destroyable` among the bases, innermost first. */
	readonly destructors: Release[]
	destroyed: boolean
}

/** `instance` is the object as constructed, whichever proxy the state is reached through. */
interface State {
	readonly instance: object
	readonly estate: Estate
}

const stateKey = /* @__PURE__ */ Symbol('destroyable')

function findState(instance: unknown): State | undefined {
	return Object.getOwnPropertyDescriptor(Object(instance), stateKey)?.value
}

function stateOf(instance: object): State {
	const known = findState(instance)
	if (known) return known
	const estate: Estate = { record: {}, destructors: [], destroyed: false }
	// Frozen, so that reactive state leaves it raw, and not configurable, so that it outlasts `bury`.
	const value: State = Object.freeze({ instance, estate })
	Object.defineProperty(instance, stateKey, { value })
	whenCollected(instance, settle.bind(undefined, estate))
	return value
}

/** Runs every destructor, outermost first, even if one throws. */
function settle(estate: Estate): void {
	const release = estate.destructors.pop()
	if (!release) return
	try {
		release(estate.record)
	} finally {
		settle(estate)
	}
}

function recordOf({ instance, estate }: State): Allocations {
	if (!estate.destroyed) fetchUnseenValues(instance, estate.record)
	return estate.record
}

function destroy(given: object): boolean {
	const state = findState(given)
	if (!state || state.estate.destroyed) return false
	const { instance, estate } = state
	fetchUnseenValues(instance, estate.record)
	estate.destroyed = true
	cancelWhenCollected(instance)
	bury(instance)
	settle(estate)
	return true
}

function isDestroyable(instance: unknown): boolean {
	return findState(instance)?.estate.destroyed === false
}

function extend(Base: Mixin<object>, given?: Release): Class {
	class Mortal extends Base {
		constructor(...args: unknown[]) {
			const release = given ?? (new.target.prototype as { [destructor]?: Release })[destructor]
			if (typeof release !== 'function') throw new DestructionError('Destructor is not defined')
			super(...args)
			const state = stateOf(this)
			const { destructors } = state.estate
			if (!destructors.includes(release)) destructors.push(release)
			// By then the subclasses have set their fields, and the instance can't have been collected.
			if (hasUnseenValues(this)) queueMicrotask(() => recordOf(state))
		}

		get [allocatedValues](): Allocations {
			return recordOf(stateOf(this))
		}

		[disposeKey](): void {
			destroy(this)
		}
	}
	// Static fields would compile to static blocks, which Metro cannot build.
	return Object.assign(renamed(Mortal, Base.name), { destroy, isDestroyable })
}

/**
 * Makes a class whose destructor runs exactly once: at `destroy`, at the end of a `using` block,
 * or when the instance is collected.
 *
 * @example
 * class Ticker extends Destroyable({ destructor: (held: { id: number }) => clearInterval(held.id) }) {
 * 	@allocated accessor id = setInterval(tick, 1000)
 * }
 */
export function Destroyable<Base extends Class, Allocated extends object = Allocations>(
	base: Base,
	options: Destructor<Allocated>,
): Base & Mixin<DestroyableInstance<Allocated>> & DestroyableStatics
export function Destroyable<Base extends Class, Allocated extends object = object>(
	base: Base,
): Base & Mixin<Subclassed<Allocated>> & DestroyableStatics
export function Destroyable<Allocated extends object = Allocations>(
	options: Destructor<Allocated>,
): (new () => DestroyableInstance<Allocated>) & DestroyableStatics
export function Destroyable<
	Allocated extends object = object,
>(): (abstract new () => Subclassed<Allocated>) & DestroyableStatics
export function Destroyable(first?: unknown, second?: unknown): Class {
	const hasBase = typeof first === 'function'
	if (!hasBase && second !== undefined) throw new TypeError('Destroyable: the base must be a class')
	const options = (hasBase ? second : first) as { destructor?: Release } | null | undefined
	if (options !== undefined) expectFunction('Destroyable', options?.destructor, 'destructor')
	const Base = hasBase ? (first as Mixin<object>) : renamed(class {}, 'Destroyable')
	return extend(Base, options?.destructor)
}
