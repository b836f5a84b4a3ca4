// The global `lurcher` of the script-tag build.
export * as array from './array'
export * from './index'
export * as set from './set'
