import { expectTypeOf } from 'vitest'
import { chainPromise, type PromiseChain } from '.'

interface User {
	born: Date
	boss?: User
	posts(limit?: number): Promise<{ title: string }[]>
}
declare const api: { version: number; users: { get(id: number): Promise<User> } }
const user = chainPromise(api.users.get(1))

expectTypeOf(user).toEqualTypeOf<PromiseChain<User>>()
expectTypeOf(user).toExtend<Promise<User>>()
expectTypeOf(await user.posts()[0].title).toEqualTypeOf<string>()
expectTypeOf(await user.posts().length).toEqualTypeOf<number>()
expectTypeOf(await user.posts()[0].title.toUpperCase()).toEqualTypeOf<string>()
expectTypeOf(await user.boss).toEqualTypeOf<User | undefined>()
expectTypeOf(await user.boss.born).toEqualTypeOf<Date>()
expectTypeOf(user.then((value) => value.born)).toEqualTypeOf<Promise<Date>>()
expectTypeOf(await chainPromise(api).users.get(1).born.getTime()).toEqualTypeOf<number>()
expectTypeOf(await chainPromise(api.users.get)(1)).toEqualTypeOf<User>()
expectTypeOf(chainPromise(api).version).toEqualTypeOf<number>()
expectTypeOf(chainPromise(null)).toEqualTypeOf<null>()
expectTypeOf(chainPromise(new Map<string, User>())).toEqualTypeOf<Map<string, User>>()

// @ts-expect-error no such member
user.age
// @ts-expect-error wrong argument
user.posts('1')
// @ts-expect-error not a function
user.born()
