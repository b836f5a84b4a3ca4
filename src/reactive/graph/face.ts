// All that the graph offers to code outside the core. No flag, link or cursor is among it.

export { batch } from './batch'
export { onRerun, type Rerun } from './causes'
export { type Cause, explainWrite, isTracking, outside } from './context'
export type { Child, Source } from './node'
export { Reaction } from './reaction'
export { Reads } from './reads'
export { Sentinel } from './recorder'
export { isSignal } from './signal'
export { Step } from './step'
export { Trigger } from './trigger'
