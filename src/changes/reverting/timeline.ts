import {
	afterEffects,
	batch,
	type Mutation,
	type StateRecord,
	Trigger,
} from '../../reactive/internal'
import { expectFunction } from '../../shared/expect-function'
import { RecordingTree } from '../recording-tree'
import { isAttempting, onFailure } from './attempt'
import {
	asDeed,
	type Deed,
	isPartOf,
	isRollingBack,
	onRollback,
	type RollbackListener,
} from './deed'
import { type Step, Strays } from './strays'
import { takeBack } from './take-back'
import { recordWrites, type Subject, Write } from './write'

type Direction = 'back' | 'forth'

function newStep(): Step {
	return { writes: [], strays: undefined }
}

/** The transaction that made all of a step, if one did. */
function deedOf({ writes }: Step): Deed | undefined {
	const deed = writes[0]?.deed
	return writes.every((write) => write.deed === deed) ? deed : undefined
}

/** The steps of one history. */
export class Timeline {
	/** Fired when `canUndo` or `canRedo` may have changed. */
	readonly changed = new Trigger()
	private past: Step[] = []
	private future: Step[] = []
	/** Gathers the writes of the batch or group under way. Until it is closed, a failure can empty it. */
	private open = newStep()
	/** During an undo or a redo, the step that will reverse it. What its effects write goes there too. */
	private reverse: Step | undefined = undefined
	private isTakingBack = false
	private ignoring = 0
	private groups = 0
	private readonly strays = new Strays(({ subject, step, writes }, mutation) =>
		this.add(step === (this.reverse ?? this.open) ? step.writes : writes, subject, mutation),
	)
	private readonly tree: RecordingTree

	constructor(
		root: StateRecord,
		private readonly limit: number,
	) {
		this.tree = new RecordingTree(root, {
			onMutation: ({ subject }, mutation) => this.record(subject as Subject, mutation),
			onJoin: ({ subject }) => {
				// What was done to it while it was out belongs to the step that brings it back.
				const stray = this.strays.drop(subject as Subject)
				if (stray && !this.reverse && this.isRecording) this.open.writes.push(...stray.writes)
			},
			onLeave: ({ subject }) => {
				if (this.reverse || this.isRecording)
					this.strays.follow(subject as Subject, this.reverse ?? this.open)
			},
		})
	}

	get canUndo(): boolean {
		return this.limit > 0 && (this.open.writes.length > 0 || this.past.length > 0)
	}

	get canRedo(): boolean {
		return this.open.writes.length === 0 && this.future.length > 0
	}

	private get isRecording(): boolean {
		return !this.ignoring && !isRollingBack()
	}

	travel(direction: Direction): boolean {
		this.close()
		const [from, to] = this.listsFor(direction)
		const step = from.pop()
		if (!step) return false
		const [outer, reverse] = [this.reverse, newStep()]
		to.push(reverse)
		onRollback(() => this.cancelTravel(direction, step, reverse))
		this.reverse = reverse
		try {
			asDeed(deedOf(step), () => batch(() => this.takeBack(step, reverse)))
		} finally {
			this.reverse = outer
		}
		return true
	}

	group(): () => void {
		let isOver = false
		this.groups++
		return () => {
			if (isOver) return
			isOver = true
			this.groups--
			batch(afterEffects, this.closeUnlessGrouped)
		}
	}

	ignore<T>(fn: () => T): T {
		expectFunction('ignore', fn)
		this.ignoring++
		try {
			return fn()
		} finally {
			this.ignoring--
		}
	}

	clear(): void {
		this.saveForFailure()
		this.forget([...this.past.splice(0), ...this.future.splice(0), this.open])
		this.open = newStep()
		batch(() => this.changed.fire())
	}

	dispose(): void {
		this.tree.dispose()
		this.clear()
	}

	private record(subject: Subject, mutation: Mutation): void {
		const { open, reverse } = this
		const wasEmpty = open.writes.length === 0
		this.add((reverse ?? open).writes, subject, mutation)
		if (!wasEmpty || open.writes.length === 0) return
		this.changed.fire()
		afterEffects(this.closeUnlessGrouped)
	}

	private add(writes: Write[], subject: Subject, mutation: Mutation): void {
		if (!this.isRecording || this.isTakingBack || mutation.changes.length === 0) return
		const { length } = writes
		writes.push(new Write(subject, mutation))
		onRollback(this.dropRolledBack)
		if (isAttempting())
			onFailure(() => {
				writes.length = length
				this.changed.fire()
			})
	}

	private readonly closeUnlessGrouped = (): void => {
		if (!this.groups) this.close()
	}

	private close(): void {
		this.saveForFailure()
		const { open, past } = this
		if (open.writes.length === 0) {
			this.strays.dropAllOf(open)
			return
		}
		this.open = newStep()
		past.push(open)
		if (this.future.length) this.forget(this.future.splice(0))
		if (past.length > this.limit) this.forget(past.splice(0, past.length - this.limit))
	}

	private takeBack(step: Step, reverse: Step): void {
		this.changed.fire()
		this.isTakingBack = true
		const errors = recordWrites(reverse.writes, () => takeBack(step.writes))
		this.isTakingBack = false
		this.strays.dropAllOf(step)
		if (errors.length) throw errors[0]
	}

	private listsFor(direction: Direction): [from: Step[], to: Step[]] {
		return direction === 'back' ? [this.past, this.future] : [this.future, this.past]
	}

	/** The transaction that took `step` has been rolled back, so it can be taken again. */
	private cancelTravel(direction: Direction, step: Step, reverse: Step): void {
		const [from, to] = this.listsFor(direction)
		const index = to.lastIndexOf(reverse)
		if (index < 0) return
		this.saveForFailure()
		this.forget(to.splice(index, 1))
		from.push(step)
		this.forget(this.past.splice(0, this.past.length - this.limit))
		this.changed.fire()
	}

	/** A write that was overwritten stays, since undoing the newer one makes it stand again. */
	private readonly dropRolledBack: RollbackListener = (deed, overwritten) => {
		this.saveForFailure()
		const isKept = (write: Write): boolean => !isPartOf(write.deed, deed)
		const isKeptInPast = (write: Write): boolean => isKept(write) || overwritten.isWrittenBy(write)
		this.sift(this.open, isKeptInPast)
		this.past = this.past.filter((step) => this.sift(step, isKeptInPast))
		this.future = this.future.filter((step) => this.sift(step, isKept))
		this.changed.fire()
	}

	/** False if that has emptied the step. */
	private sift(step: Step, isKept: (write: Write) => boolean): boolean {
		const { writes } = step
		if (writes.every(isKept)) return true
		const all = writes.splice(0)
		for (const write of all) if (isKept(write)) writes.push(write)
		onFailure(() => {
			writes.length = 0
			for (const write of all) writes.push(write)
		})
		if (!writes.length) this.strays.dropAllOf(step)
		return writes.length > 0
	}

	private forget(steps: Step[]): void {
		for (const step of steps) this.strays.dropAllOf(step)
	}

	/** A transaction that fails undoes an `undo` inside it, so the steps must go back too. */
	private saveForFailure(): void {
		if (!isAttempting()) return
		const saved = { past: [...this.past], future: [...this.future], open: this.open }
		onFailure(() => {
			Object.assign(this, saved)
			this.changed.fire()
		})
	}
}
