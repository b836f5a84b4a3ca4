// Each program is a file of its own, since a minifier inlines a helper that is used once. It gets
// the library as `lurcher`, and hands `give` an object whose `act()` adds one to its `n`.

const decorated = (members, before = '') =>
	`${before}; @lurcher.reactive class Foo { n = 0; ${members} }; give(new Foo())`
const inState = (members, before = '') =>
	`${before}; class Foo { n = 0; ${members} }; give(lurcher.reactive({ foo: new Foo() }).foo)`

const EVENTS = `
	const CHANGE = Symbol(), heard = new WeakMap()
	function on(target, type) { heard.set(target, { [type]: 0 }) }
	function emit(target, type) { heard.get(target)[type]++ }`
const EMITTER = 'constructor() { on(this, CHANGE) } act() { this.n++; emit(this, CHANGE) }'
const FIELD = '#step = 1; act() { this.n += this.#step }'
const METHOD = '#bump() { this.n++ } act() { this.#bump() }'

/**
 * `proxied`: no build may hide deleted keys either. `raw`: it stays raw where `#private` is native.
 * `needs`: syntax that some builds refuse.
 */
export const programs = {
	'plain fields': { code: decorated('act() { this.n++ }'), proxied: true },
	'an arrow field': { code: decorated('act = () => { this.n++ }'), proxied: true },
	'decorated members': {
		code: decorated(`
			@lurcher.computed get next() { return this.n + 1 }
			@lurcher.atomic act(step = 1) { const to = this.next; this.n = Math.max(to, step) }`),
		proxied: true,
	},
	'a subclass': {
		code: `@lurcher.reactive class Base { m = 0 }
			class Foo extends Base { n = 0; act() { this.n++ } }; give(new Foo())`,
		proxied: true,
	},
	'text that looks private': {
		code: inState(`
			/*! see #12 in the log, and this.#n */
			tag = 'this.#n, .set(this, 1)'
			act() { if (!/[/'].#n /.test(this.tag)) this.n += \`.#n \${this.tag}\`.length && 1 }`),
		proxied: true,
	},
	'a constructor that hands this on': {
		code: decorated(
			'constructor(options = {}) { mix(this, options) } act(by = { n: this.n + 1 }) { mix(this, by) }',
			'function mix(target, source) { for (const key in source) target[key] = source[key] }',
		),
	},
	'an emitter': {
		code: decorated(EMITTER.replace('emit(this', 'emit(lurcher.unwrap(this)'), EVENTS),
	},
	'an undecorated emitter': {
		code: inState(
			EMITTER,
			EVENTS.replace('heard.get(target)', 'heard.get(lurcher.unwrap(target))'),
		),
	},
	'an undecorated class with a cache': {
		code: inState(
			'act() { cache.set(this, 1); this.n += cache.get(this) }',
			'const cache = new WeakMap()',
		),
	},
	'a private field': { code: decorated(FIELD), needs: 'private' },
	'a private method': { code: decorated(METHOD), needs: 'private' },
	'a private getter': {
		code: decorated('get #step() { return 1 } act() { this.n += this.#step }'),
		needs: 'private',
	},
	'a private field with no value': {
		code: decorated('#step; act() { this.#step = 1; this.n += this.#step }'),
		needs: 'private',
	},
	'a private field of another instance': {
		code: decorated(
			'#step = 1; peers = [this]; act() { for (const peer of this.peers) peer.n += peer.#step }',
		),
		needs: 'private',
	},
	'a private field in an async method': {
		code: decorated('#step = 1; async act() { this.n += this.#step }'),
		needs: 'private',
	},
	'a private field as a default value': {
		code: decorated('#step = 1; act(step = this.#step) { this.n += step }'),
		needs: 'private',
	},
	'a brand check': {
		code: decorated('#brand; act() { if (#brand in this) this.n++ }'),
		needs: 'private',
	},
	'private members in a subclass': {
		code: `class Base { constructor(m) { this.m = m } }
			@lurcher.reactive class Foo extends Base { n = 0; constructor(m) { super(m) } ${METHOD} }
			give(new Foo(1))`,
		needs: 'private',
	},
	'private and decorated members': {
		code: decorated('#step = 1; @lurcher.atomic act() { this.n += this.#step }'),
		needs: 'private',
	},
	'an undecorated class with a private method': {
		code: inState(METHOD),
		needs: 'private',
		raw: true,
	},
	'an optional field beside a private one': {
		code: `@lurcher.reactive class Foo { n?: number; #step = 1; act() { this.n = this.#step } }
			give(new Foo())`,
		needs: 'private',
	},
	'an optional field that an arrow writes': {
		code: '@lurcher.reactive class Foo { n?: number; act = () => { this.n = 1 } }; give(new Foo())',
		proxied: true,
	},
	'an accessor field': {
		code: decorated('accessor step = 1; act() { this.n += this.step }'),
		needs: 'accessor',
	},
	'a decorated accessor field': {
		code: decorated('@keep accessor step = 1; act() { this.n += this.step }', 'function keep() {}'),
		needs: 'accessor',
	},
	'a static instance': {
		code: `@lurcher.reactive class Foo { static shared = new Foo(); n = 0; act() { this.n++ } }
			give(Foo.shared, Foo)`,
		needs: 'static',
		proxied: true,
	},
	'a static list of instances': {
		code: `@lurcher.reactive class Foo { static all = [new Foo()]; n = 0; act() { this.n++ } }
			give(Foo.all[0], Foo)`,
		needs: 'static',
	},
	'a counter beside the class': {
		code: decorated('id = ++made; act() { this.n += this.id }', 'let made = 0'),
		proxied: true,
	},
	ReactiveBase: {
		code: `@lurcher.reactive class Foo extends lurcher.ReactiveBase { n = 0; ${METHOD} }; give(new Foo())`,
		needs: 'native base',
		proxied: true,
	},
}
