// The functions that work on an array. Each is also a method of `Chain`.

export {
	commonPrefix,
	difference,
	intersectAll,
	intersection,
	union,
	unionBy,
	xor,
} from './combine'
export { cloneDeep, equalsDeep, flattenDeep, freezeDeep } from './deep'
export { chunk, groupBy, groupSequence } from './group'
export {
	clear,
	extract,
	fillWith,
	insertAt,
	pushUnique,
	removeAt,
	removeFirst,
	replaceRange,
	spliceWhile,
} from './in-place'
export { arrayify, enumerate, keyBy, repeat } from './make'
export { average, max, maxBy, min, minBy, sum } from './numbers'
export { binarySearch, sortBy, sorted } from './order'
export { pick, pluck } from './project'
export {
	containsAll,
	count,
	exists,
	findLastWhere,
	findWhere,
	none,
	partition,
	where,
	without,
} from './query'
export {
	compact,
	densify,
	replaceNullish,
	rotate,
	shuffle,
	truthy,
	unique,
	uniqueWith,
} from './reshape'
export { each, filterAsync, findAsync, forEachAggregated, forEither, mapAggregated } from './run'
export { equals, isSubarray, isSubsequence } from './sequences'
export { atOrThrow, drop, dropLast, first, last, only, take, valuesAt } from './take'
export { zip } from './zip'
