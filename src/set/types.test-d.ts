import { expectTypeOf } from 'vitest'
import * as S from '.'

declare const numbers: ReadonlySet<number>
declare const mixed: readonly (string | number)[]
declare const users: Set<{ id: number; name: string }>

expectTypeOf(S.union(numbers, ['a'])).toEqualTypeOf<Set<number | string>>()
expectTypeOf(S.intersection(numbers, mixed)).toEqualTypeOf<Set<number>>()
expectTypeOf(S.difference(users, [{ id: 1 }], (a, b) => a.id === b.id)).toEqualTypeOf<
	typeof users
>()
expectTypeOf(S.has(users, 7, (user, id) => user.id === id)).toEqualTypeOf<boolean>()
expectTypeOf(S.filter(mixed, (value): value is string => value === 'a')).toEqualTypeOf<
	Set<string>
>()
expectTypeOf(S.find(numbers, (n) => n > 1)).toEqualTypeOf<number | undefined>()
expectTypeOf(S.map(users, (user) => user.name)).toEqualTypeOf<Set<string>>()
// @ts-expect-error not iterable
S.union(1, numbers)
// @ts-expect-error a readonly set cannot be changed
S.add(numbers, 1)
// @ts-expect-error wrong type
S.remove(users, 1)
