export { snapshot } from './snapshot'
export type { Snapshot } from './snapshots/types'
