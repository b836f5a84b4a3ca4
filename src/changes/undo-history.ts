import { derived, type Stop } from '../reactive'
import { Reaction } from '../reactive/internal'
import { expectState } from './edit'
import { Timeline } from './reverting/timeline'

export interface UndoOptions {
	/** How many steps are kept: 100 by default. */
	limit?: number
}

/** Its functions need no `this`, so they can serve as event handlers. */
export interface UndoHistory {
	/** Takes one step back, as one batch. False if there was none. */
	readonly undo: () => boolean
	readonly redo: () => boolean
	/** Tracked. */
	readonly canUndo: boolean
	/** Tracked. */
	readonly canRedo: boolean
	/** Makes all that follows one step, until the function that it returns is called. */
	readonly group: () => () => void
	/** Runs `fn` unrecorded, and returns its result. */
	readonly ignore: <T>(fn: () => T) => T
	readonly clear: () => void
	readonly stop: Stop
}

/** Records one step for each write or outermost batch below `root`. It belongs to the enclosing effect or scope. */
export function undoHistory(root: object, options?: UndoOptions): UndoHistory {
	const record = expectState('undoHistory', root)
	const { limit = 100 } = options ?? {}
	if (!(limit === Infinity || (Number.isInteger(limit) && limit >= 0)))
		throw new RangeError('undoHistory: limit must be a whole number of steps, or Infinity')
	const timeline = new Timeline(record, limit)
	const [canUndo, canRedo] = (['canUndo', 'canRedo'] as const).map((question) =>
		derived(() => {
			timeline.changed.track()
			return timeline[question]
		}),
	)
	return {
		undo: () => timeline.travel('back'),
		redo: () => timeline.travel('forth'),
		get canUndo(): boolean {
			return canUndo.value
		},
		get canRedo(): boolean {
			return canRedo.value
		},
		group: () => timeline.group(),
		ignore: (fn) => timeline.ignore(fn),
		clear: () => timeline.clear(),
		stop: new Reaction(
			undoHistory,
			() => {},
			() => timeline.dispose(),
		).start(),
	}
}
