export type { Equals } from '../array/equality'
export {
	areEqual,
	difference,
	has,
	intersection,
	isDisjoint,
	isSubset,
	isSuperset,
	symmetricDifference,
	union,
} from './algebra'
export { filter, find, map } from './callbacks'
export { add, remove } from './in-place'
