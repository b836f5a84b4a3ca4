import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { collectGarbage } from '../testing/gc'
import { allocated, allocatedValues, callOnGC, Destroyable, DestructionError, destructor } from '.'

class Base {
	#id
	constructor(id) {
		this.#id = id
	}
	get id() {
		return this.#id
	}
}

const forms = {
	'base and destructor': (release) => class extends Destroyable(Base, { destructor: release }) {},
	destructor: (release) => class extends Destroyable({ destructor: release }) {},
	base: (release) =>
		class extends Destroyable(Base) {
			[destructor](record) {
				release.call(this, record)
			}
		},
	nothing: (release) =>
		class extends Destroyable() {
			[destructor](record) {
				release.call(this, record)
			}
		},
}

describe.each(Object.entries(forms))('given %s', (_, make) => {
	function setUp() {
		const release = vi.fn()
		class File extends make(release) {
			open = true
			@allocated accessor handle = 1
		}
		return { File, release }
	}

	it('runs the destructor once, with the record alone', () => {
		const { File, release } = setUp()
		const [file, other] = [new File(), new File()]
		file.handle = 2
		file[allocatedValues].extra = 3
		expect([File.isDestroyable(file), File.destroy(file), File.destroy(file)]).toEqual([
			true,
			true,
			false,
		])
		expect([File.isDestroyable(file), File.isDestroyable(other)]).toEqual([false, true])
		expect(release.mock.calls).toEqual([[{ handle: 2, extra: 3 }]])
		expect(release.mock.contexts).toEqual([undefined])
		expect(other[allocatedValues]).toEqual({ handle: 1 })
	})

	it('refuses reads and writes afterwards', () => {
		const { File } = setUp()
		const file = new File()
		File.destroy(file)
		for (const key of ['open', 'handle', 'absent', allocatedValues]) {
			expect(() => file[key]).toThrow('Object is destroyed. Cannot access destroyed object')
			expect(() => Reflect.set(file, key, 1)).toThrow(DestructionError)
		}
		expect(file instanceof File).toBe(true)
	})

	it('prints once destroyed', () => {
		const { File } = setUp()
		const file = new File()
		File.destroy(file)
		expect(inspect({ file })).toBe('{ file: File <destroyed> }')
		expect(inspect(file, { customInspect: false })).toMatch(/^File \{/)
	})

	it('is destroyed by using', () => {
		const { File, release } = setUp()
		function use() {
			using file = new File()
			return file
		}
		use()[Symbol.dispose]()
		expect(release.mock.calls).toEqual([[{ handle: 1 }]])
	})

	it('is destroyed by collection, unless it is held or was destroyed', async () => {
		const { File, release } = setUp()
		const held = new File()
		function abandon() {
			new File()
			File.destroy(Object.assign(new File(), { handle: 2 }))
		}
		abandon()
		await collectGarbage()
		expect(release.mock.calls).toEqual([[{ handle: 2 }], [{ handle: 1 }]])
		expect(held.open).toBe(true)
	})
})

it('keeps the base: arguments, private members, name', () => {
	const Owned = Destroyable(Base, { destructor() {} })
	const owned = new Owned(4)
	expect([owned.id, owned instanceof Base, Owned.name]).toEqual([4, true, 'Base'])
	expect(Object.keys(owned)).toEqual([])
})

it('runs each destructor of nested bases, outermost first, even after a throw', () => {
	const log = []
	const Inner = Destroyable({ destructor: () => log.push('inner') })
	const Outer = Destroyable(Inner, {
		destructor() {
			log.push('outer')
			throw new Error('stuck')
		},
	})
	const outer = new Outer()
	expect(() => Outer.destroy(outer)).toThrow('stuck')
	expect([log, Outer.destroy(outer)]).toEqual([['outer', 'inner'], false])
})

it('records what a setter accepts, in the base too', () => {
	class Socket {
		@allocated accessor id = 1
		@allocated set port(port) {
			if (port < 0) throw new RangeError('port')
		}
	}
	const socket = new (Destroyable(Socket, { destructor() {} }))()
	socket.port = 80
	expect(() => Object.assign(socket, { port: -1 })).toThrow(RangeError)
	expect(socket[allocatedValues]).toEqual({ id: 1, port: 80 })
	expect(() => Object.assign(new Socket(), { port: 1 })).toThrow('must be a Destroyable')
})

it('destroys a frozen instance as far as the language allows', () => {
	const release = vi.fn()
	const Owned = Destroyable({ destructor: release })
	expect(Owned.destroy(Object.freeze(new Owned()))).toBe(true)
	expect(release).toHaveBeenCalledTimes(1)
})

it('refuses the keys that a console probes, if they were members', () => {
	const Owned = Destroyable({ destructor() {} })
	const link = Object.assign(new Owned(), { href: '/', 0: 'a' })
	Owned.destroy(link)
	for (const key of ['href', 0]) expect(() => link[key]).toThrow(DestructionError)
	expect(inspect(link)).toBe('Destroyable <destroyed>')
})

it('says what is wrong', () => {
	const Bare = Destroyable()
	expect(() => new Bare()).toThrow(DestructionError)
	expect(() => new Bare()).toThrow('Destructor is not defined')
	expect(new DestructionError('').name).toBe('DestroyedAccessError')
	expect([Bare.destroy({}), Bare.isDestroyable({}), Bare.isDestroyable(null)]).toEqual([
		false,
		false,
		false,
	])
	expect(() => Destroyable({})).toThrow('Destroyable: destructor must be a function')
	expect(() => Destroyable(null, { destructor() {} })).toThrow('the base must be a class')
	expect(() => callOnGC()).toThrow('callOnGC: expected a function')
})

it('runs a callOnGC callback once, when its trigger is called or collected', async () => {
	const [called, dropped, waiting] = [vi.fn(), vi.fn(), vi.fn()]
	const held = callOnGC(waiting)
	function abandon() {
		const trigger = callOnGC(called)
		trigger()
		trigger()
		callOnGC(dropped)
	}
	abandon()
	await collectGarbage()
	expect([called, dropped, waiting].map((fn) => fn.mock.calls.length)).toEqual([1, 1, 0])
	held()
	expect(waiting).toHaveBeenCalledTimes(1)
})

it('releases explicitly where there is no FinalizationRegistry', async () => {
	vi.stubGlobal('FinalizationRegistry', undefined)
	onTestFinished(() => vi.unstubAllGlobals())
	vi.resetModules()
	const [fresh, release] = [await import('.'), vi.fn()]
	const Owned = fresh.Destroyable({ destructor: release })
	Owned.destroy(new Owned())
	fresh.callOnGC(release)()
	expect(release).toHaveBeenCalledTimes(2)
})
