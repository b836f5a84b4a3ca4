import { expect, it } from 'vitest'
import * as array from '../array'
import { helpText, parseCommand } from './command'
import { format } from './output'

const ROWS = '[{"id":1,"age":30},{"id":2,"age":9},{"id":3,"age":30}]'
const run = (input, line) => format(parseCommand(line.split(' '))(JSON.parse(input)), false)

const EXAMPLES = [
	[ROWS, 'where {"age":9}', '[{"id":2,"age":9}]'],
	[ROWS, 'where --expr age<10', '[{"id":2,"age":9}]'],
	['[1,2,3,4]', 'without 2 4', '[1,3]'],
	[ROWS, 'without --expr=id>2 {"id":1}', '[{"id":2,"age":9}]'],
	[ROWS, 'findWhere {"age":30}', '{"id":1,"age":30}'],
	[ROWS, 'findWhere {"age":0}', 'null'],
	[ROWS, 'findLastWhere {"age":30}', '{"id":3,"age":30}'],
	['["1"]', 'exists 1', 'false'],
	['["1"]', 'exists "1"', 'true'],
	['["a"]', 'none a', 'false'],
	['[1,2,1]', 'count', '3'],
	['[1,2,1]', 'count 1', '2'],
	['[1,2,3]', 'partition [1,3]', '[[1,3],[2]]'],
	['[{"a":1},{"b":2}]', 'pluck a b', '[1,2]'],
	['[[1,2],[3,4]]', 'pluck 1', '[2,4]'],
	['[[[1,2]]]', 'pluck 0.0', '[1]'],
	['[{"a":1,"b":2,"c":3}]', 'pick ["a","c"]', '[{"a":1,"c":3}]'],
	['["a","b"]', 'first', 'a'],
	['[1,2,3]', 'last 2', '[2,3]'],
	['[1]', 'only', '1'],
	['[1,2,3]', 'take 1 -2', '[2]'],
	['[1,2,3]', 'drop', '[2,3]'],
	['[1,2,3]', 'dropLast 2', '[1]'],
	['[1,2,3]', 'slice 1 -1', '[2]'],
	['[1,2,3]', 'valuesAt -1 5', '[3,null]'],
	['[1,2,3]', 'atOrThrow -1', '3'],
	['[1,2,3]', 'chunk 2', '[[1,2],[3]]'],
	['[0,null]', 'compact', '[0]'],
	['[0,null,1]', 'truthy', '[1]'],
	['[0,null]', 'replaceNullish none', '[0,"none"]'],
	['[1,[2,[3]]]', 'flattenDeep', '[1,2,3]'],
	[
		'[{"a":1,"b":[2]},{"b":[2],"a":1},[],{},["1"],[1]]',
		'unique',
		'[{"a":1,"b":[2]},[],{},["1"],[1]]',
	],
	['[{"a":[1],"n":1},{"a":[1],"n":2}]', 'unique a', '[{"a":[1],"n":1}]'],
	['["a","bb","c"]', 'groupBy length', '{"1":["a","c"],"2":["bb"]}'],
	['[{"k":"__proto__"}]', 'groupBy k', '{"__proto__":[{"k":"__proto__"}]}'],
	['["a","bb","c"]', 'keyBy length', '{"1":"c","2":"bb"}'],
	['["a"]', 'enumerate 1', '[[1,"a"]]'],
	['[1,2]', 'repeat 2', '[1,2,1,2]'],
	['[1,2]', 'zip ["a","b"]', '[[1,"a"],[2,"b"]]'],
	['["a",null,{"b":1},[2,3]]', 'join ;', 'a;;{"b":1};2,3'],
	['[1,2]', 'join', '1,2'],
	['[1,2]', 'join "\\n"', '1\n2'],
	['[1,2]', 'join 0.0', '10.02'],
	['[1,2]', 'join -- --list', '1--list2'],
	['[1]', 'concat [2,3] a', '[1,2,3,"a"]'],
	['[[1]]', 'union [[1],[2]]', '[[1],[2]]'],
	['[{"id":1}]', 'unionBy id [{"id":1,"n":2},{"id":2}]', '[{"id":1},{"id":2}]'],
	['[[1],[1],2]', 'intersection [[1]]', '[[1]]'],
	['[[1],[1],2]', 'intersectAll [[1]]', '[[1],[1]]'],
	['[{"id":1},{"id":2}]', 'difference [{"id":1}]', '[{"id":2}]'],
	['[[1],2]', 'xor [[1],3]', '[2,3]'],
	['[[1],2]', 'commonPrefix [[1],3]', '[[1]]'],
	['[10,9]', 'sorted', '[9,10]'],
	['["b","cc","a"]', 'sortBy ["length","0"] ["desc","asc"]', '["cc","a","b"]'],
	['["b","cc"]', 'sortBy length desc', '["cc","b"]'],
	['[1,2]', 'reverse', '[2,1]'],
	['[1,2,3]', 'rotate -1', '[3,1,2]'],
	['[1,1]', 'shuffle', '[1,1]'],
	['[1,3,5]', 'binarySearch 5', '2'],
	[ROWS, 'length', '3'],
	[ROWS, 'sum age', '69'],
	[ROWS, 'average id', '2'],
	['[]', 'average', 'null'],
	[ROWS, 'min age', '9'],
	['[1,2]', 'max', '2'],
	[ROWS, 'minBy age', '{"id":2,"age":9}'],
	[ROWS, 'maxBy age', '{"id":1,"age":30}'],
	[ROWS, `equals ${ROWS}`, 'true'],
	[ROWS, 'equalsDeep []', 'false'],
	['[[1],2]', 'containsAll [[1]]', 'true'],
	['[[1],3]', 'isSubsequence [[1],2,3]', 'true'],
	['[[1],3]', 'isSubarray [[1],2,3]', 'false'],
	['[1,3]', 'insertAt 1 [2]', '[1,2,3]'],
	['[1,2,3]', 'removeAt 0', '[1]'],
	['[1,2,3]', 'removeAt 0 --list', '[2,3]'],
	['[1,2,3]', 'replaceRange 0 2 [9] --list', '[9,3]'],
	['[1,2,3]', 'extract 2', '[2]'],
	['[1,1,2]', 'spliceWhile 0 1 a --list', '["a",2]'],
	['[[1],[1]]', 'removeFirst [1] --list', '[[1]]'],
	['[[1]]', 'pushUnique [1] 2', '2'],
	['[1]', 'clear', '[]'],
	...['arrayify', 'cloneDeep', 'freezeDeep', 'densify'].map((name) => [ROWS, name, ROWS]),
]

it.each(EXAMPLES)('%s | %s', (input, line, output) => {
	expect(run(input, line)).toBe(output)
})

it('offers each helper that takes a list and needs no function, with an example above', () => {
	const leftOut =
		`Chain chain compare naturalCompare expr matches each fillWith filterAsync findAsync
		forEachAggregated forEither groupSequence mapAggregated uniqueWith`.split(/\s+/)
	const helpers = Object.keys(array).filter((name) => !leftOut.includes(name))
	const offered = [...helpers, 'join', 'slice', 'reverse', 'concat', 'length'].sort()
	expect([...new Set(EXAMPLES.map(([, line]) => line.split(' ')[0]))].sort()).toEqual(offered)
	for (const name of offered) expect(helpText()).toContain(`\n  ${name} `)
})

it.each([
	['constructor', 'unknown helper "constructor"; see --help'],
	['sort-by id', 'unknown helper "sort-by"; try sortBy'],
	['each', 'each is only in the library'],
	['--expr a', 'expected the name of a helper'],
	['where', 'where: <query> is missing; usage: where <query>'],
	['sum a b', 'sum: too many arguments; usage: sum [path]'],
	['where --exp a', 'unknown option --exp'],
	['where --expr', '--expr needs an expression'],
	['where --expr process.exit(1)', /^where: argument 1: expr: .* 12/],
	['max --expr age', 'max: argument 1: --expr gives a query, not [path]'],
	['where {"id":9007199254740993}', /^where: argument 1: .*9007199254740993 is too large/],
	['first --list', 'first: --list is for the helpers that edit'],
	['slice a', 'slice: start and end must be integers'],
	['repeat 1e9', 'repeat: the result would be larger than the limit of 64 MiB'],
	['groupBy id', 'groupBy: id of item 1 gives the key "1", as does a value of another type'],
	['keyBy tags', 'keyBy: tags of item 1 is an array or an object'],
	['sum n', 'the result is too large for a number'],
])('refuses %s', (line, message) => {
	const input = '[{"id":1,"n":1e308},{"id":"1","n":1e308,"tags":[]}]'
	expect(() => run(input, line)).toThrow(message)
})

it('indents for a terminal', () => {
	expect([format([1], true), format('a', true)]).toEqual(['[\n  1\n]', 'a'])
})
