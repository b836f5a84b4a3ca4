// The global `lurcher` of the script-tag build.
export * as array from './array'
export * as dom from './dom'
export * from './index'
export * as set from './set'
