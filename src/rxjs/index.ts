export { fromObservable, type ObservedValue, toObservable } from './convert'
export { operator } from './operator'
export { Registry } from './registry'
