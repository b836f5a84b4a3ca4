// The one door: code outside `reactive/` uses the public entry and this module, and nothing else.
// No flag, link or cursor passes through it.

// biome-ignore-all assist/source/organizeImports: the exports are grouped by what they are for

// Running code: as one batch, or with nothing tracking it or owning its effects.
export { batch } from './graph/batch'
export { isTracking, outside } from './graph/context'
export { afterEffects } from './tree/after-effects'
export { innerGetterTest } from './tree/inner-getters'

// Readers that you drive. A `Reaction` is an effect that calls a user back, and a `Step` a derived
// value that can be ended. `Reads` has what one call read, a `Watchlist` what any number did, and a
// `RowTracker` what a callback read for each row of a `Seating`.
export { Reaction } from './graph/reaction'
export { Step } from './graph/step'
export { Reads } from './graph/reads'
export { Watchlist } from './rows/watchlist'
export { RowTracker } from './rows/row-tracker'
export { Seating } from './rows/seating'

// Sources that you publish: one with no value, and one for each key that is asked about.
export { Trigger } from './graph/trigger'
export { AnswerTable } from './state/cells'

// Taps, which hear the writes to one object, to one signal, to a whole tree, or to everything.
export type { Change, KeyChange, Mutation, SpliceChange, Tap } from './state/changes'
export { addTap, removeTap } from './state/taps'
export { SignalTap, signalMutation } from './tree/signal-tap'
export { AnchoredTree } from './tree/anchored-tree'
export type { Member } from './tree/members'
export { tapEveryWrite, type WriteTap } from './state/every-write'

// The records behind state, and the one way to walk and copy what they hold.
export { isSignal } from './graph/signal'
export { findNotifying, type Kind, type StateRecord } from './state/record'
export { findRecord } from './state/registry'
export { kindOf, toRecord } from './state/kinds'
export { wrapAll } from './state/methods'
export { forEachEntry, forEachItem, forEachProperty, toIndex } from './state/contents'
export { copyRange } from './state/copy-range'
export {
	type Container,
	containerOf,
	dataContainerOf,
	heldValue,
	type Shape,
	shapeOf,
} from './tree/containers'
export { Copier, emptyCopy, LEFT_OUT, type Original, putProperty } from './tree/copier'

// Why effects run, for `lurcher/debug`.
export { onRerun, type Rerun } from './graph/causes'
export { type Cause, explainWrite } from './graph/context'
export { type Dependency, dependencies } from './dependencies'
