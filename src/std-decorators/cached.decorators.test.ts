import { expect, it } from 'vitest'
import { cache, cached, isCached } from '.'

function counter() {
	let runs = 0
	class Counter {
		@cached get id() {
			return ++runs
		}
		@cached static get shared() {
			return ++runs
		}
	}
	return Counter
}

it('computes once per instance, then stands as a read-only hidden property', () => {
	const Counter = counter()
	const [a, b] = [new Counter(), new Counter()]
	expect(isCached(a, 'id')).toBe(false)
	expect([a.id, b.id, a.id, b.id]).toEqual([1, 2, 1, 2])
	expect(isCached(a, 'id')).toBe(true)
	expect(Reflect.ownKeys(a)).toEqual(['id'])
	expect(Object.keys(a)).toEqual([])
	expect(() => {
		a.id = 5
	}).toThrow(TypeError)
})

it('caches a static getter', () => {
	const Counter = counter()
	expect(isCached(Counter, 'shared')).toBe(false)
	expect([Counter.shared, Counter.shared, isCached(Counter, 'shared')]).toEqual([1, 1, true])
})

it.each(['012', '021', '102', '120', '201', '210'])(
	'gives each class of a family its own static value, read in the order %s',
	(order) => {
		let runs = 0
		class Model {
			id = 0
			@cached static get table() {
				runs++
				// biome-ignore lint/complexity/noThisInStatic: the subclass is meant
				return this.name
			}
		}
		class User extends Model {}
		class Admin extends User {}
		const family = [Model, User, Admin]
		for (const index of order) {
			expect(isCached(family[index], 'table')).toBe(false)
			expect(family[index].table).toBe(family[index].name)
			expect(isCached(family[index], 'table')).toBe(true)
		}
		expect([family.map((type) => type.table), runs]).toEqual([['Model', 'User', 'Admin'], 3])
	},
)

it('sets, clears and overrides the static value of one class alone', () => {
	const Counter = counter()
	class Sub extends Counter {}
	class Tenfold extends Counter {
		static get shared() {
			// biome-ignore lint/complexity/noThisInStatic: the getter must run on the subclass
			return super.shared * 10
		}
	}
	cache(Counter, 'shared', 7)
	cache(Counter, 'shared', 8)
	expect([Counter.shared, Sub.shared, Tenfold.shared, Tenfold.shared]).toEqual([8, 1, 20, 20])
	delete Sub.shared
	expect([Sub.shared, Counter.shared, Reflect.set(Sub, 'shared', 0)]).toEqual([3, 8, false])
})

it('can be set by cache and cleared by delete', () => {
	const a = new (counter())()
	cache(a, 'id', 7)
	cache(a, 'id', undefined)
	expect([a.id, isCached(a, 'id')]).toEqual([undefined, true])
	delete a.id
	expect(a.id).toBe(1)
})

it('does not hide an override that reads it through super', () => {
	const Counter = counter()
	class Plain extends Counter {
		get id() {
			return super.id * 10
		}
	}
	class Cached extends Counter {
		@cached get id() {
			return super.id * 100
		}
	}
	const [plain, both] = [new Plain(), new Cached()]
	expect([plain.id, plain.id, both.id, both.id]).toEqual([10, 10, 200, 200])
	expect(isCached(both, 'id')).toBe(true)
})

it('computes once on a frozen instance', () => {
	const a = Object.freeze(new (counter())())
	expect([a.id, a.id]).toEqual([1, 1])
})

it('stores nothing when read on the prototype', () => {
	const Counter = counter()
	expect([Counter.prototype.id, new Counter().id]).toEqual([1, 2])
})

it('names a cycle, and tries again after an error', () => {
	class C {
		loop = true
		@cached get entry() {
			return this.a
		}
		@cached get a() {
			return this.b
		}
		@cached get b() {
			return this.loop ? this.a : 1
		}
	}
	const c = new C()
	expect(() => c.entry).toThrow('Circular dependency detected: C.a -> C.b -> again')
	c.loop = false
	expect(c.entry).toBe(1)
})

it('lets one instance read the same getter of another', () => {
	class Link {
		constructor(public parent) {}
		@cached get depth() {
			return this.parent ? this.parent.depth + 1 : 0
		}
	}
	expect(new Link(new Link(new Link())).depth).toBe(2)
})
