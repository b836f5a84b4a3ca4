import { expectTypeOf } from 'vitest'
import * as A from '.'
import type * as steps from './steps'

interface User {
	id: number
	name: { first: string; nick?: string }
	role: 'admin' | 'guest'
	age?: number
	tags: string[]
	pets: { kind: string }[]
	boss: User | null
	element: HTMLElement
	born: Date
}
declare const users: readonly User[]
declare const mixed: readonly (string | number | null)[]
declare const numbers: readonly number[]
declare const unknowns: unknown[]
const isString = (value: unknown): value is string => typeof value === 'string'

// Paths are checked and give their type, at any depth of recursive and wide types.
expectTypeOf(A.pluck(users, 'name.first')).toEqualTypeOf<string[]>()
expectTypeOf(A.pluck(users, ['name.nick', 'id'])).toEqualTypeOf<(string | number)[]>()
expectTypeOf(A.pluck(users, 'boss.boss.boss.boss.boss.boss.boss.id')).toEqualTypeOf<number[]>()
expectTypeOf(A.pluck(users, 'element.parentElement.style.color')).toEqualTypeOf<string[]>()
expectTypeOf(A.pluck(users, 'pets.0.kind')).toEqualTypeOf<string[]>()
expectTypeOf(A.pluck(unknowns, 'any.path')).toEqualTypeOf<unknown[]>()
expectTypeOf(A.pluck([{}] as { meta?: unknown }[], 'meta.a.b')).toEqualTypeOf<unknown[]>()
expectTypeOf(A.pluck([{}] as Record<string, { n: 1 }>[], 'key.n')).toEqualTypeOf<1[]>()
expectTypeOf(A.pick(users, ['id', 'name.nick'])).toEqualTypeOf<{ id: number; nick?: string }[]>()
expectTypeOf(A.groupBy(users, 'role')).toEqualTypeOf<Map<'admin' | 'guest', User[]>>()
expectTypeOf(A.groupBy(users, 'boss.id')).toEqualTypeOf<Map<number | undefined, User[]>>()
expectTypeOf(A.groupBy(users, (user) => user.id > 1)).toEqualTypeOf<Map<boolean, User[]>>()
expectTypeOf(A.groupBy(A.enumerate(users), '1.id')).toEqualTypeOf<Map<number, [number, User][]>>()
expectTypeOf(A.keyBy(users, 'name.first')).toEqualTypeOf<Record<string, User>>()
expectTypeOf(A.keyBy(users, 'role').admin).toEqualTypeOf<User | undefined>()
expectTypeOf(A.keyBy(users, (user) => user.id)).toEqualTypeOf<Record<number, User>>()
expectTypeOf(A.max(users, 'born')).toEqualTypeOf<Date | undefined>()
expectTypeOf(A.min(numbers)).toEqualTypeOf<number | undefined>()
expectTypeOf(A.minBy(users, 'tags.length')).toEqualTypeOf<User | undefined>()
expectTypeOf(A.sum(users, 'boss.age')).toEqualTypeOf<number>()
expectTypeOf(A.sortBy(users, ['name.first', (user) => user.id, 'boss.id'])).toEqualTypeOf<User[]>()
expectTypeOf(A.sortBy(users, (user) => user.id, 'desc')).toEqualTypeOf<User[]>()
expectTypeOf(A.sortBy(users, 'name.first', { ranks: ['Ada'] })).toEqualTypeOf<User[]>()
expectTypeOf(A.unique(users, 'name.first')).toEqualTypeOf<User[]>()
expectTypeOf(A.unionBy('name.first', users, users)).toEqualTypeOf<User[]>()
expectTypeOf(A.unionBy((user) => user.id, users, users)).toEqualTypeOf<User[]>()
// @ts-expect-error no such step
A.pluck(users, 'name.last')
// @ts-expect-error no such step
A.pluck(users, ['id', 'nome.first'])
// @ts-expect-error no such step
A.sortBy(users, ['id', (user) => user.id, 'name.last'])
// @ts-expect-error no such step
A.unique(users, 'key')
expectTypeOf(A.sortBy(users, [] as ('id' | 'name.first')[])).toEqualTypeOf<User[]>()
expectTypeOf(A.sortBy(users, [(user) => user.id, (user) => user.age])).toEqualTypeOf<User[]>()
// @ts-expect-error not a selector
A.unique(users, 1)
// @ts-expect-error not a number
A.sum(users, 'name.first')
// @ts-expect-error not numbers
A.sum(users)
// @ts-expect-error not a key
A.keyBy(users, 'name')
// @ts-expect-error not an order
A.sortBy(users, 'id', 'down')

export function generic<T extends { id: number }>(rows: T[], row: T) {
	expectTypeOf(A.sortBy(rows, 'id')).toEqualTypeOf<T[]>()
	expectTypeOf(A.where(rows, (item) => item.id > 1)).toEqualTypeOf<T[]>()
	expectTypeOf(A.without(rows, row)).toEqualTypeOf<T[]>()
}

// Queries follow the item's shape, and guards narrow.
expectTypeOf(A.where(mixed, isString)).toEqualTypeOf<string[]>()
expectTypeOf(A.without(mixed, isString)).toEqualTypeOf<(number | null)[]>()
expectTypeOf(A.findWhere(mixed, isString)).toEqualTypeOf<string | undefined>()
expectTypeOf(A.partition(mixed, isString)).toEqualTypeOf<[string[], (number | null)[]]>()
expectTypeOf(A.extract([...mixed], isString)).toEqualTypeOf<string[]>()
expectTypeOf(A.where(mixed, [1, /a/, null])).toEqualTypeOf<(string | number | null)[]>()
expectTypeOf(A.without([1, 2, 3], 1)).toEqualTypeOf<number[]>()
expectTypeOf(A.where(users, A.expr('age > 1'))).toEqualTypeOf<User[]>()
expectTypeOf(
	A.where(users, {
		id: (id) => id > 1,
		name: { first: /^A/ },
		'!role': ['guest'],
		'+tags': (tag) => tag.startsWith('a'),
		'!+pets': { kind: 'cat' },
		tags: { length: 2 },
		boss: { boss: null },
	}),
).toEqualTypeOf<User[]>()
expectTypeOf(users.filter(A.matches({ role: 'admin', id: (id) => id > 1 }))).toEqualTypeOf<User[]>()
expectTypeOf(mixed.filter(A.matches(isString))).toEqualTypeOf<string[]>()
expectTypeOf(A.matches({ a: /b/ })).toEqualTypeOf<(value: unknown) => boolean>()
expectTypeOf(A.matches((n: number) => n)).toEqualTypeOf<(value: number) => boolean>()
expectTypeOf(A.where(unknowns, { any: (value: unknown) => value })).toEqualTypeOf<unknown[]>()
expectTypeOf(A.where(unknowns, (value) => expectTypeOf(value).toBeUnknown())).toEqualTypeOf<
	unknown[]
>()
expectTypeOf(A.where([true], (value) => !value)).toEqualTypeOf<boolean[]>()
// @ts-expect-error no such property
A.where(users, { nome: 'a' })
// @ts-expect-error no such role
A.where(users, { role: 'owner' })
// @ts-expect-error wrong type
A.exists(users, { '!id': 'one' })
// @ts-expect-error wrong type
A.count(numbers, 'one')

// Results.
expectTypeOf(A.zip(numbers, users)).toEqualTypeOf<[number, User][]>()
expectTypeOf(A.zip([1], ['a'], [true])).toEqualTypeOf<[number, string, boolean][]>()
expectTypeOf(A.flattenDeep([1, ['a', [[2]]]])).toEqualTypeOf<(number | string)[]>()
type Nested = number | Nested[]
expectTypeOf(A.flattenDeep([] as Nested[])).toEqualTypeOf<number[]>()
expectTypeOf(A.compact(mixed)).toEqualTypeOf<(string | number)[]>()
expectTypeOf(A.truthy(['a', false] as const)).toEqualTypeOf<'a'[]>()
expectTypeOf(A.replaceNullish([1, null], (_, i) => `${i}`)).toEqualTypeOf<(number | string)[]>()
expectTypeOf(A.replaceNullish([1, null], [2, 3])).toEqualTypeOf<number[]>()
expectTypeOf(A.union(numbers, ['a'])).toEqualTypeOf<(number | string)[]>()
expectTypeOf(A.first(numbers)).toEqualTypeOf<number | undefined>()
expectTypeOf(A.first(numbers, 2)).toEqualTypeOf<number[]>()
expectTypeOf(A.arrayify('a' as string | string[] | undefined)).toEqualTypeOf<string[]>()
expectTypeOf(A.arrayify(1 as number | readonly number[])).toEqualTypeOf<readonly number[]>()
expectTypeOf(A.arrayify(new Set([1]))).toEqualTypeOf<number[]>()
expectTypeOf(A.arrayify({ length: 2, width: 3 })).toEqualTypeOf<
	{ length: number; width: number }[]
>()
expectTypeOf(A.arrayify(null)).toEqualTypeOf<null[]>()
expectTypeOf(A.freezeDeep([{ a: [1] }])).toEqualTypeOf<
	readonly { readonly a: readonly number[] }[]
>()
// @ts-expect-error a readonly array cannot be changed in place
A.clear(numbers)

// Chain has a method for every function and native method.
type Methods = keyof A.Chain<number>
expectTypeOf<Exclude<keyof typeof steps, Methods>>().toBeNever()
expectTypeOf<
	Exclude<keyof number[] & string, Methods | keyof object | `to${'' | 'Locale'}String`>
>().toBeNever()
expectTypeOf(A.chain([1, 2]).without(1).unique().join('-')).toEqualTypeOf<string>()
expectTypeOf(
	A.chain(users).where({ role: 'admin' }).sortBy('name.first').pluck('id').sum(),
).toEqualTypeOf<number>()
expectTypeOf(
	A.chain(mixed)
		.where(isString)
		.map((text) => text.length)
		.val(),
).toEqualTypeOf<number[]>()
expectTypeOf(A.chain(numbers).chunk(2).first()).toEqualTypeOf<A.Chain<number> | undefined>()
expectTypeOf(A.chain(numbers).zip(users).val()).toEqualTypeOf<[number, User][]>()
expectTypeOf([...A.chain(users)]).toEqualTypeOf<User[]>()
// @ts-expect-error not numbers
A.chain(users).sum()
// @ts-expect-error no such step
A.chain(users).pluck('name.last')

class Team extends A.Chain<User> {
	admins() {
		return this.where({ role: 'admin' })
	}
}
expectTypeOf(new Team(users).drop().admins().sortBy('id')).toEqualTypeOf<Team>()

declare const textsAndNumbers: (string | number)[]
// @ts-expect-error only a guard narrows, not the type that is wished for
export const wished: string[] = A.where(textsAndNumbers, /a/)
export const kept = <T>(items: T[], test: (item: T) => boolean): T[] =>
	A.without(A.where(items, test), test)

// A key serves while the item's type is a parameter.
export function byKey<T extends { id: number; size?: number; name: string }>(rows: T[]) {
	expectTypeOf(A.sum(rows, 'id') + A.sum(rows, 'size')).toEqualTypeOf<number>()
	expectTypeOf(A.average(rows, 'id')).toEqualTypeOf<number>()
	expectTypeOf(A.chain(rows).sum('id') + A.chain(rows).average('id')).toEqualTypeOf<number>()
	const extremes: (number | undefined)[] = [A.min(rows, 'id'), A.max(rows, 'id')]
	const plucked: number[] = A.pluck(rows, 'id')
	const groups: Map<string, T[]> = A.groupBy(rows, 'name')
	A.keyBy(rows, 'id')
	// @ts-expect-error not a number
	A.sum(rows, 'name')
	// @ts-expect-error no such key
	A.sum(rows, 'price')
	return [extremes, plucked, groups]
}
// @ts-expect-error no such key
A.sum(users, 'price')
// @ts-expect-error no such key
A.sum(numbers, 'price')

// Keys may hold dots.
declare const lines: { 'unit.price': number; 'a.b': { c: string }; in: { 'x.y': boolean } }[]
expectTypeOf(A.sum(lines, 'unit.price')).toEqualTypeOf<number>()
expectTypeOf(A.pluck(lines, 'unit.price')).toEqualTypeOf<number[]>()
expectTypeOf(A.pluck(lines, 'a.b.c')).toEqualTypeOf<string[]>()
expectTypeOf(A.pluck(lines, 'in.x.y')).toEqualTypeOf<boolean[]>()
// @ts-expect-error no such step
A.pluck(lines, 'unit.cost')

// Several queries or paths.
expectTypeOf(A.without(numbers, 2, 4)).toEqualTypeOf<number[]>()
expectTypeOf(A.where(users, { id: 1 }, { role: 'admin' })).toEqualTypeOf<User[]>()
expectTypeOf(A.pluck(users, 'name.nick', 'id')).toEqualTypeOf<(string | number)[]>()
expectTypeOf(A.pick(users, 'id', 'name.nick')).toEqualTypeOf<{ id: number; nick?: string }[]>()
expectTypeOf(A.chain(numbers).without(2, 4).val()).toEqualTypeOf<number[]>()
// @ts-expect-error the result would not be of the guard's type
A.where(mixed, isString, 1)
expectTypeOf(A.intersection(...[numbers, numbers].slice())).toEqualTypeOf<number[]>()

// A comparator gets the keys.
declare const collator: Intl.Collator
A.sortBy(users, (user) => user.name.first, collator.compare)
A.sortBy(users, ['id', 'name.first'], ['desc', collator.compare])
A.sortBy(users, 'name.first', A.naturalCompare)
A.sortBy(users, 'age', (a, b) => expectTypeOf(a).toEqualTypeOf<number>() && a - b)
A.chain(users).sortBy(
	(user) => user.born,
	(a, b) => a.getDay() - b.getDay(),
)
// @ts-expect-error the keys are numbers
A.sortBy(users, 'id', collator.compare)

// commonPrefix is a reducer.
expectTypeOf([[1, 2], [1]].reduce(A.commonPrefix)).toEqualTypeOf<number[]>()
