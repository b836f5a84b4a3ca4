import { type Observable, of, type Subject } from 'rxjs'
import { expectTypeOf } from 'vitest'
import {
	chunk,
	difference,
	findWhere,
	intersection,
	partition,
	sortBy,
	sorted,
	sum,
	unique,
	where,
	without,
} from '../array'
import { live } from '../live'
import { type Signal, signal } from '../reactive'
import { isSubset, union } from '../set'
import { fromObservable, operator, Registry, toObservable } from '.'

expectTypeOf(toObservable(signal(1))).toEqualTypeOf<Observable<number>>()
expectTypeOf(toObservable(() => 'a')).toEqualTypeOf<Observable<string>>()
expectTypeOf(toObservable(live(() => [1]))).toEqualTypeOf<Observable<readonly number[]>>()
expectTypeOf(fromObservable(of(1), 0).value).toEqualTypeOf<number>()
expectTypeOf(fromObservable(of(1), null).value).toEqualTypeOf<number | null>()
// @ts-expect-error read-only
fromObservable(of(1), 0).value = 2

const lists = of([1, 2])
expectTypeOf(lists.pipe(operator(difference, of([1])))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(difference, [1], of([2])))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(intersection, [1]))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(intersection, of([1])))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(chunk, of(2)))).toEqualTypeOf<Observable<number[][]>>()
expectTypeOf(lists.pipe(operator(unique))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(sorted))).toEqualTypeOf<Observable<number[]>>()
expectTypeOf(lists.pipe(operator(sum))).toEqualTypeOf<Observable<number>>()
expectTypeOf(lists.pipe(operator(union, of([3])))).toEqualTypeOf<Observable<Set<number>>>()
expectTypeOf(lists.pipe(operator(isSubset, [3]))).toEqualTypeOf<Observable<boolean>>()
type Row = { a: number }
const rows = of<Row[]>([{ a: 1 }])
expectTypeOf(rows.pipe(operator(where, { a: 1 }))).toEqualTypeOf<Observable<Row[]>>()
expectTypeOf(rows.pipe(operator(without, of({ a: 1 })))).toEqualTypeOf<Observable<Row[]>>()
expectTypeOf(rows.pipe(operator(findWhere, { a: 1 }))).toEqualTypeOf<Observable<Row | undefined>>()
expectTypeOf(rows.pipe(operator(partition, { a: 1 }))).toEqualTypeOf<Observable<[Row[], Row[]]>>()
expectTypeOf(rows.pipe(operator(sortBy, 'a', 'desc'))).toEqualTypeOf<Observable<Row[]>>()
expectTypeOf(
	lists.pipe(operator((list, least: number) => where(list, (n) => n >= least), of(1))),
).toEqualTypeOf<Observable<number[]>>()
// @ts-expect-error the size is a number
lists.pipe(operator(chunk, of('2')))
// @ts-expect-error the source does not give arrays
of(1).pipe(operator(chunk, 2))

const registry = new Registry()
expectTypeOf(registry.stream<string>('keys')).toEqualTypeOf<Subject<string>>()
expectTypeOf(registry.prop('lines', 0)).toEqualTypeOf<Signal<number>>()
expectTypeOf(registry.get<number>('p:lines')).toEqualTypeOf<Signal<number>>()
expectTypeOf(registry.get('s:keys')).toEqualTypeOf<Subject<unknown>>()
registry.define('enter', (event: { key: string }) => event.key === 'Enter')
