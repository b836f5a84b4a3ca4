import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { chainPromise } from '.'

class User {
	#name = 'Ann'
	get name() {
		return this.#name
	}
	set name(name) {
		this.#name = name
	}
	async posts() {
		return [{ title: `by ${this.#name}` }]
	}
}
const user = () => chainPromise(Promise.resolve(new User()))

describe('a chain', () => {
	it('walks through reads and calls with the right this', async () => {
		expect(await user().posts()[0].title.toUpperCase()).toBe('BY ANN')
		expect(await user().name.length).toBe(3)
		expect(await user().posts()[Symbol.iterator]().next().value.title).toBe('by Ann')
		expect(await chainPromise(Promise.resolve((n) => n + 1))(1)).toBe(2)
	})

	it('has the methods of a promise', async () => {
		const done = vi.fn()
		expect(await user().name.then((name) => `${name}!`)).toBe('Ann!')
		expect(await user().name.finally(done)).toBe('Ann')
		expect(await user().no.such.catch((error) => error)).toBeInstanceOf(TypeError)
		expect(done).toHaveBeenCalledTimes(1)
	})

	it('gives the real value when awaited', async () => {
		for (const value of [new Map(), new Date(), new User(), null])
			expect(await chainPromise(Promise.resolve({ value })).value).toBe(value)
	})

	it('reads each step once, and calls without being awaited', async () => {
		const save = vi.fn()
		const store = vi.fn(() => ({ save }))
		chainPromise(Promise.resolve(Object.defineProperty({}, 'store', { get: store }))).store.save(1)
		await new Promise((resolve) => setTimeout(resolve))
		expect([store.mock.calls.length, save.mock.calls]).toEqual([1, [[1]]])
	})

	it('rejects as a whole, with nothing left unhandled', async () => {
		const unhandled = vi.fn()
		process.on('unhandledRejection', unhandled)
		const failed = chainPromise(Promise.reject(new Error('down')))
		const { used, unused } = failed
		expect(typeof unused).toBe('function')
		await expect(Promise.resolve(used.a().b[0].c())).rejects.toThrow('down')
		await expect(Promise.resolve(user().nope().x)).rejects.toThrow('nope is not a function')
		await new Promise((resolve) => setTimeout(resolve))
		process.off('unhandledRejection', unhandled)
		expect(unhandled).not.toHaveBeenCalled()
	})

	it('can be 50,000 steps long', async () => {
		const ring = { end: 1 }
		ring.next = ring
		let link = chainPromise(Promise.resolve(ring))
		for (let step = 0; step < 50_000; step++) link = link.next
		expect(await link.end).toBe(1)
	})

	it('works in for await', async () => {
		async function* count() {
			yield* [1, 2]
		}
		const seen = []
		for await (const n of chainPromise(Promise.resolve(count()))) seen.push(n)
		expect(seen).toEqual([1, 2])
	})

	it('says when an await is missing', () => {
		expect(() => `${user().name}`).toThrow('chainPromise: await a chain')
		expect(() => Object.assign(user(), { name: 'Bo' })).toThrow('before setting name')
	})

	it.each([
		(link) => JSON.stringify(link),
		(link) => JSON.stringify({ nested: [link] }),
		(link) => [...link],
		(link) => ({ ...link }),
		(link) => Array.from(link),
		(link) => new Set(link),
		([first]) => first,
		(link) => Object.entries(link),
		(link) => [] instanceof link,
		(link) => 'a,b'.split(link),
		(link) => 'a,b'.replace(link, ''),
		(link) => delete link.name,
	])('asks for an await in %s, and leaves nothing unhandled', async (use) => {
		const unhandled = vi.fn()
		process.on('unhandledRejection', unhandled)
		onTestFinished(() => process.off('unhandledRejection', unhandled))
		for (const link of [user(), user().posts(), user().name, user().no.such]) {
			expect(() => use(link)).toThrow(TypeError)
			expect(() => use(link)).toThrow('chainPromise: await a chain before')
		}
		await new Promise((resolve) => setTimeout(resolve))
		expect(unhandled).not.toHaveBeenCalled()
	})

	it('is whole after a refused spread', async () => {
		const link = chainPromise(Promise.resolve([1, 2].values()))
		expect(() => [...link]).toThrow('await a chain')
		await new Promise((resolve) => setTimeout(resolve))
		expect([...(await link)]).toEqual([1, 2])
	})

	it('lets toJSON and done be asked for, and prints', async () => {
		expect(await chainPromise(Promise.resolve(new Date(0))).toJSON()).toMatch(/^1970/)
		expect(await chainPromise(Promise.resolve([].values())).next().done).toBe(true)
		expect(inspect(user())).toContain('Function')
	})
})

describe('a value that is not a promise', () => {
	it('comes back unchanged if it is primitive or built-in data', () => {
		for (const value of [1, 'a', null, undefined, new Map(), new Date(), new Uint8Array(1)])
			expect(chainPromise(value)).toBe(value)
	})

	it('chains its promised results, at any depth, frozen or not', async () => {
		const api = { version: 1, users: Object.freeze({ get: async () => new User() }) }
		expect(chainPromise(api).version).toBe(1)
		expect(await chainPromise(api).users.get().name).toBe('Ann')
		expect(await chainPromise(api.users.get)().name).toBe('Ann')
		expect(Reflect.set(chainPromise(api).users, 'get', 1)).toBe(false)
		expect(JSON.stringify(chainPromise(Object.freeze([{ a: 1 }])))).toBe('[{"a":1}]')
	})

	it('keeps private members and classes usable', async () => {
		const wrapped = chainPromise(new User())
		wrapped.name = 'Bo'
		expect([wrapped.name, await wrapped.posts()[0].title]).toEqual(['Bo', 'by Bo'])
		expect(new (chainPromise({ User }).User)()).toBeInstanceOf(User)
	})

	it('is wrapped once, and unwrapped as an argument', () => {
		const item = {}
		const list = chainPromise([item])
		expect(chainPromise(list)).toBe(list)
		expect(list[0]).toBe(chainPromise(item))
		expect(list.indexOf(list[0])).toBe(0)
	})
})
