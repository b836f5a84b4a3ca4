import { isNonReactive, isReactive, type Signal, unwrap } from '../../reactive'
import {
	type Container,
	containerOf,
	dataContainerOf,
	findRecord,
	heldValue,
	isSignal,
	type StateRecord,
	toRecord,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { isValueHolder } from '../../shared/value-key'
import { hasHoles, isEqual, isSame } from '../data'
import { memberOf, setSignal } from '../edit'
import { noteArrival } from '../reverting/arrivals'
import { Importer } from './importer'
import { merge, Newcomer, type Planner, resolved } from './merge'
import { QuickCheck } from './quick-check'

export interface PlanOptions {
	/** Is given the raw form of an object. */
	keyOf(item: object): unknown
	/** The result is to share no object between two places, and to hold nothing frozen, as patches expect. */
	asTree: boolean
}

/** An object of the state, and the given one whose content it takes. */
interface Match {
	readonly into: Container
	readonly from: Container
	readonly isKeyed: boolean
}

/** An instance with a `valueOf`, such as a decimal or a luxon date, is a value: others may share it. */
function isMergeable(current: unknown, { raw, kind }: Container): boolean {
	const isValue = kind.isClass && !!memberOf(raw, 'valueOf')
	return !isValue && !isNonReactive(current) && !Object.isFrozen(unwrap(current))
}

/** The raw and the reactive form of each. */
function bothForms(raws: Iterable<object>): Set<object> {
	return new Set([...raws].flatMap((raw) => [raw, findRecord(raw)?.proxy ?? raw]))
}

/**
 * The writes that make a target equal to what is given. All is read and copied before anything is
 * written, so what is given may hold parts of the target.
 */
export class Plan implements Planner {
	/** By the raw object of the state. Each takes the content of one given object, which also ends cycles. */
	private readonly matches = new Map<object, Match>()
	private readonly newcomers: Newcomer[] = []
	private readonly writes: (() => void)[] = []
	/** The matches by key that came too late, since another place had taken their object. */
	private readonly thwarted: Match[] = []
	/** False if the quick check passed over an object that has a part in the changes after all. */
	private readonly isSound: boolean

	static make(root: StateRecord, next: object, options: PlanOptions): Plan {
		const [into, from] = [containerOf(root.raw), containerOf(next)] as Container[]
		const first = { into, from, isKeyed: true }
		let plan = new Plan([first], options, options.asTree ? undefined : new QuickCheck())
		// Only where objects are shared does it take more than one go.
		if (!plan.isSound) plan = new Plan([first], options, undefined)
		if (plan.thwarted.length) plan = new Plan([first, ...plan.thwarted], options, undefined)
		return plan
	}

	private constructor(
		settled: Match[],
		private readonly options: PlanOptions,
		private readonly quickCheck: QuickCheck | undefined,
	) {
		for (const match of settled)
			if (!this.matches.has(match.into.raw)) this.matches.set(match.into.raw, match)
		const counterparts = new Map<object, object>()
		for (const { into, from } of this.matches.values()) {
			merge(this, into, from)
			if (into.shape === from.shape && !counterparts.has(from.raw))
				counterparts.set(from.raw, into.raw)
		}
		const importer = new Importer(counterparts)
		for (const newcomer of this.newcomers) newcomer.copy = importer.copy(newcomer.given)
		this.isSound = !this.touchesQuickPairs(importer)
	}

	carryOut(): void {
		for (const write of this.writes) write()
	}

	keyOf(item: unknown): unknown {
		return isObject(item) ? this.options.keyOf(unwrap(item)) : undefined
	}

	isSettled(current: unknown, next: unknown): boolean {
		return !!this.quickCheck?.isEqual(current, next)
	}

	arriving(target: StateRecord, value: unknown): unknown {
		const item = resolved(value)
		if (item !== value && isObject(item) && !this.options.asTree)
			noteArrival(target, item, this.options.keyOf)
		return item
	}

	later({ raw }: Container, write: (record: StateRecord) => void): void {
		this.writes.push(() => write(toRecord(raw) as StateRecord))
	}

	settle(current: unknown, given: unknown, isKeyed = false): unknown {
		if (this.isSettled(current, given)) return current
		const next = heldValue(given)
		if (isValueHolder(current)) {
			if (isSignal(current)) this.settleSignal(current, next)
			return current
		}
		const from = isObject(next) && dataContainerOf(next)
		if (!from) return next
		const into = isMergeable(current, from) ? dataContainerOf(current as object) : undefined
		const stays = into
			? this.fits(into, from, isKeyed) && this.claim({ into, from, isKeyed })
			: this.mayStay(current, from)
		return stays ? current : this.admit(next)
	}

	private admit(given: unknown): Newcomer {
		const newcomer = new Newcomer(given)
		this.newcomers.push(newcomer)
		return newcomer
	}

	/** For what cannot be written to, such as a date or a frozen object. */
	private mayStay(current: unknown, from: Container): boolean {
		return (
			isObject(current) &&
			(!this.options.asTree || from.shape === 'date') &&
			isEqual(current, from.raw)
		)
	}

	/** A plain value in a signal is replaced whole, since a write inside it would wake nobody. */
	private settleSignal(signal: Signal<unknown>, next: unknown): void {
		const current = signal.value
		let value = current
		if (isReactive(current)) value = this.settle(current, next)
		else if (!isEqual(current, next)) value = this.admit(next)
		if (!isSame(value, current)) this.writes.push(() => setSignal(signal, resolved(value)))
	}

	private fits(into: Container, from: Container, isKeyed: boolean): boolean {
		if (into.shape === 'map' && from.shape === 'array') return this.areKeyed(from.raw as unknown[])
		if (into.shape !== from.shape) return false
		if (!from.kind.isClass || into.raw === from.raw) return true
		if (from.kind.usesPrivate) return false
		const isSameClass = Object.getPrototypeOf(into.raw) === Object.getPrototypeOf(from.raw)
		return isSameClass || (isKeyed && !into.kind.isClass)
	}

	private areKeyed(rows: unknown[]): boolean {
		return (
			!this.options.asTree && !hasHoles(rows) && rows.every((row) => this.keyOf(row) !== undefined)
		)
	}

	/** False if the object is to take other content, for another place that holds it. */
	private claim(match: Match): boolean {
		const { into, from, isKeyed } = match
		const earlier = this.matches.get(into.raw)
		if (!earlier) {
			this.matches.set(into.raw, match)
			return true
		}
		if (this.options.asTree) return false
		if (earlier.from.raw === from.raw || isEqual(earlier.from.raw, from.raw)) return true
		if (isKeyed && !earlier.isKeyed) this.thwarted.push(match)
		return false
	}

	private touchesQuickPairs(importer: Importer): boolean {
		const pairs = this.quickCheck?.pairs
		if (!pairs?.length || !this.writes.length) return false
		const [written, copied] = [this.matches, importer.copies].map((raws) => bothForms(raws.keys()))
		for (let at = 0; at < pairs.length; at += 2)
			if (written.has(pairs[at]) || (copied.size > 0 && copied.has(pairs[at + 1]))) return true
		return false
	}
}
