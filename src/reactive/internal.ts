// The one door: code outside `reactive/` uses the public entry and this module, and nothing else.

export * from './graph/face'
export { AnswerTable } from './state/cells'
export type { Change, KeyChange, Mutation, SpliceChange, Tap } from './state/changes'
export { forEachEntry } from './state/contents'
export { tapEveryWrite, type WriteTap } from './state/every-write'
export { kindOf, toRecord } from './state/kinds'
export { wrapAll } from './state/methods'
export { findNotifying, type Kind, type StateRecord } from './state/record'
export { findRecord } from './state/registry'
export { addTap, removeTap } from './state/taps'
export * from './tree'
