import * as array from '../array'
import { isObject } from '../shared/is-object'
import { MAX_BYTES, MAX_SIZE } from './limits'
import { joinable } from './output'
import { shareEqual } from './share'

/** The helpers check a path against the type of the items. Any path may be tried on these. */
type Rows = Record<string, unknown>[]

type Run = (list: unknown[], ...args: never[]) => unknown

export interface Helper {
	/** As the help shows them: `<needed>`, `[optional]`, and `…` on one that may be repeated. */
	readonly parameters: readonly string[]
	readonly summary: string
	readonly run: Run
}

function helper(run: Run, parameters: string, summary: string): Helper {
	return { run, parameters: parameters.match(/\S+/g) ?? [], summary }
}

/** For a helper that compares items, which in JSON are equal when their content is. */
function byContent(run: Run): Run {
	return (list, ...args) => {
		shareEqual(list, args)
		return run(list, ...args)
	}
}

/** The groups, once it is sure that each key makes a key of a JSON object, and no other's. */
function namedGroups(caller: string, list: unknown[], path: string): Record<string, unknown[]> {
	const named: Record<string, unknown[]> = Object.create(null)
	for (const [key, items] of array.groupBy(list as Rows, path)) {
		const refuse = (problem: string): never => {
			throw new TypeError(`${caller}: ${path} of item ${list.indexOf(items[0])} ${problem}`)
		}
		if (isObject(key)) refuse('is an array or an object, which cannot be a key')
		if (String(key) in named) refuse(`gives the key "${key}", as does a value of another type`)
		named[String(key)] = items
	}
	return named
}

const groupBy: Run = (list, path: string) => namedGroups('groupBy', list, path)

function keyBy(list: unknown[], path: string): unknown {
	const groups = Object.entries(namedGroups('keyBy', list, path))
	return Object.fromEntries(groups.map(([key, items]) => [key, items.at(-1)]))
}

function repeat(list: unknown[], times: number): unknown[] {
	if (typeof times === 'number' && (JSON.stringify(list).length - 2) * times > MAX_BYTES)
		throw new RangeError(`repeat: the result would be larger than the limit of ${MAX_SIZE}`)
	return array.repeat(list, times)
}

function slice(list: unknown[], ...bounds: number[]): unknown[] {
	if (!bounds.every(Number.isInteger)) throw new TypeError('slice: start and end must be integers')
	return list.slice(...bounds)
}

const pluck: Run = (list, ...paths: string[]) => array.pluck(list as Rows, paths.flat())
const pick: Run = (list, ...paths: string[]) => array.pick(list as Rows, paths.flat())
// An array of queries matches where any of them does.
const without: Run = (list, ...queries: string[]) => array.without(list, queries)
const unionBy: Run = (list, path: string, ...others: Rows[]) =>
	array.unionBy(path, list as Rows, ...others)
const join: Run = (list, separator?: string) => list.map(joinable).join(separator)
const concat: Run = (list, ...values) => list.concat(...values)
const reverse: Run = (list) => [...list].reverse()

/** The helpers that change their list, and may return something else. */
export const EDITS: Record<string, Helper> = {
	insertAt: helper(array.insertAt, '<index> <list>', 'the list with those items inserted'),
	removeAt: helper(array.removeAt, '<index> [count]', 'the items removed from there'),
	replaceRange: helper(array.replaceRange, '<start> <count> <list>', 'the items replaced'),
	extract: helper(array.extract, '<query>', 'the matches, which are removed'),
	spliceWhile: helper(array.spliceWhile, '<index> <query> [value…]', 'the run of matches replaced'),
	removeFirst: helper(byContent(array.removeFirst), '<value>', 'whether it was there to remove'),
	pushUnique: helper(byContent(array.pushUnique), '[value…]', 'the length, with new values added'),
	clear: helper(array.clear, '', 'an empty list'),
}

/** The helpers by name, under the headings of the help. */
export const SECTIONS: Record<string, Record<string, Helper>> = {
	Query: {
		where: helper(array.where, '<query>', 'the items that match'),
		without: helper(without, '<query…>', 'the items that match none'),
		findWhere: helper(array.findWhere, '<query>', 'the first match'),
		findLastWhere: helper(array.findLastWhere, '<query>', 'the last match'),
		exists: helper(array.exists, '<query>', 'whether any item matches'),
		none: helper(array.none, '<query>', 'whether no item matches'),
		count: helper(array.count, '[query]', 'how many match'),
		partition: helper(array.partition, '<query>', 'the matches, and the rest'),
		pluck: helper(pluck, '<path…>', "each item's value at the first path it has"),
		pick: helper(pick, '<path…>', 'each item with these paths alone'),
	},
	Take: {
		first: helper(array.first, '[n]', 'the first item, or a list of the first n'),
		last: helper(array.last, '[n]', 'the last item, or a list of the last n'),
		only: helper(array.only, '', 'the item, if there is exactly one'),
		take: helper(array.take, '<count> [start]', 'up to count items from start'),
		drop: helper(array.drop, '[n]', 'all but the first n'),
		dropLast: helper(array.dropLast, '[n]', 'all but the last n'),
		slice: helper(slice, '[start] [end]', 'the items from start up to end'),
		valuesAt: helper(array.valuesAt, '[index…]', 'the item at each index'),
		atOrThrow: helper(array.atOrThrow, '<index>', 'the item at the index, or an error'),
	},
	Reshape: {
		chunk: helper(array.chunk, '[size]', 'lists of that size'),
		compact: helper(array.compact, '', 'the items other than null'),
		truthy: helper(array.truthy, '', 'the items other than null, false, 0 and ""'),
		replaceNullish: helper(array.replaceNullish, '<value>', 'the value in place of each null'),
		flattenDeep: helper(array.flattenDeep, '', 'the items of nested lists'),
		unique: helper(byContent(array.unique), '[path]', 'the first item of each value or key'),
		groupBy: helper(groupBy, '<path>', 'an object of the items of each key'),
		keyBy: helper(keyBy, '<path>', 'an object of the last item of each key'),
		enumerate: helper(array.enumerate, '[start]', 'pairs of a counter and an item'),
		repeat: helper(repeat, '<n>', 'the items, n times over'),
		zip: helper(array.zip, '[list…]', 'a list of the items at each index'),
		join: helper(join, '[separator]', 'the items as one text'),
	},
	Combine: {
		concat: helper(concat, '[value…]', 'the items, then these values or their items'),
		union: helper(byContent(array.union), '[list…]', 'the values in any list, once each'),
		unionBy: helper(byContent(unionBy), '<path> [list…]', 'the first item of each key'),
		intersection: helper(byContent(array.intersection), '[list…]', 'the values in all, once each'),
		intersectAll: helper(byContent(array.intersectAll), '[list…]', 'the items that all lists have'),
		difference: helper(byContent(array.difference), '[list…]', 'the items that no list has'),
		xor: helper(byContent(array.xor), '[list…]', 'the values in an odd number of lists'),
		commonPrefix: helper(byContent(array.commonPrefix), '<list>', 'the leading items of both'),
	},
	Order: {
		sorted: helper(array.sorted, '', 'the items in ascending order'),
		sortBy: helper(array.sortBy, '<path> [order]', 'the items by key, asc or desc'),
		reverse: helper(reverse, '', 'the items, last first'),
		rotate: helper(array.rotate, '[n]', 'n items moved from front to back'),
		shuffle: helper(array.shuffle, '', 'the items in random order'),
		binarySearch: helper(array.binarySearch, '<value>', 'its index in a sorted list, or -1'),
	},
	Numbers: {
		length: helper((list) => list.length, '', 'how many items there are'),
		sum: helper(array.sum, '[path]', 'the total'),
		average: helper(array.average, '[path]', 'the mean'),
		min: helper(array.min, '[path]', 'the least value'),
		max: helper(array.max, '[path]', 'the greatest value'),
		minBy: helper(array.minBy, '<path>', 'the first item with the least value'),
		maxBy: helper(array.maxBy, '<path>', 'the first item with the greatest value'),
	},
	Compare: {
		equals: helper(byContent(array.equals), '<list>', 'whether the lists are equal'),
		equalsDeep: helper(array.equalsDeep, '<list>', 'the same as equals'),
		containsAll: helper(byContent(array.containsAll), '<list>', 'whether the input has all these'),
		isSubsequence: helper(
			byContent(array.isSubsequence),
			'<list>',
			'whether it has the input, in order',
		),
		isSubarray: helper(byContent(array.isSubarray), '<list>', 'whether it has the input, in a row'),
	},
	'Edit (add --list to print the edited list instead)': EDITS,
	'Print the list as it is': {
		arrayify: helper(array.arrayify, '', 'turns JSON Lines into an array'),
		cloneDeep: helper(array.cloneDeep, '[depth]', 'the same'),
		freezeDeep: helper(array.freezeDeep, '', 'the same'),
		densify: helper(array.densify, '', 'the same'),
	},
}
