// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../../testing/runs'
import { isNonReactive, isReactive, reactive, unwrap, watch } from '../..'

const minify = (code, target) =>
	transformSync(code, { loader: 'ts', target, minify: true, format: 'iife' }).code
const tsc = (code, target) => ts.transpile(code, { target })

const compilers = {
	'esbuild, es2020': (code) => transformSync(code, { loader: 'ts', target: 'es2020' }).code,
	'esbuild, es2020, minified': (code) => minify(code, 'es2020'),
	'esbuild, es2022, minified': (code) => minify(code, 'es2022'),
	'tsc, es2020, minified': (code) => minify(tsc(code, ts.ScriptTarget.ES2020), 'es2020'),
	'tsc, es2022, minified': (code) => minify(tsc(code, ts.ScriptTarget.ES2022), 'es2022'),
}

describe.each(Object.entries(compilers))('compiled by %s', (_, compile) => {
	function classWith(members) {
		const code = compile(`give(() => {
			function keep() {}
			function assign(target, options) { Object.assign(target, options) }
			function check(target, options) { return target.n === options }
			return class { n = 0; ${members} }
		})`)
		return runInNewContext(`let made; const give = (make) => { made = make() }; ${code}; made`)
	}

	test.each([
		'#step = 1; bump() { this.n += this.#step }',
		'bump() { this.n += this.#step++ } #step = 1; constructor(given) { this.given = given }',
		'#bump() { this.n++ } bump() { this.#bump() }',
		'static #made = 0; #made2 = 1; bump() { this.n += this.#made2 }',
		'accessor step = 1; bump() { this.n += this.step }',
		'@keep accessor step = 1; bump() { this.n += this.step }',
	])('private members work: %s', (members) => {
		const Class = classWith(members)
		const instance = new (reactive(Class))()
		const seen = runsOf(() => instance.n)
		instance.bump()
		expect(seen).toEqual([0, 1])
		// Lowered members are a guess, so even an undecorated instance is tracked, with no proxy.
		const plain = new Class()
		const isNative = /\.#/.test(String(Class))
		expect(reactive([plain])[0]).toBe(plain)
		const seenPlain = runsOf(() => plain.n)
		plain.bump()
		expect([isReactive(plain), seenPlain]).toEqual(isNative ? [false, [0]] : [true, [0, 1]])
	})

	test.each([
		'constructor(options) { assign(this, options) } is(options) { return check(this, options) }',
		'@keep one() {} @keep two() {} color = "#fff"',
		'static #made = 0; static made(type) { return type.#made }',
		'static made(type) { return type.#count() } static async #count() {}',
	])('no private member is seen in: %s', (members) => {
		const instance = new (reactive(classWith(members)))()
		expect(unwrap(instance) === instance).toBe(false)
	})
})

test('a method that a decorator binds notifies, when the constructor has read it', () => {
	class Button {
		clicks = 0
		handler = this.click
		click() {
			this.clicks++
		}
	}
	const { click } = Button.prototype
	Object.defineProperty(Button.prototype, 'click', {
		get() {
			return click.bind(this)
		},
	})
	const button = new (reactive(Button))()
	const seen = runsOf(() => button.clicks)
	button.handler()
	expect(seen).toEqual([0, 1])
})

test('a wrapped method that the constructor calls through super notifies', () => {
	let later = () => {}
	class Base {
		n = 0
	}
	Base.prototype.start = function () {
		later = () => this.n++
	}
	class Sub extends Base {
		constructor() {
			super()
			super.start()
		}
	}
	const sub = new (reactive(Sub))()
	const seen = runsOf(() => sub.n)
	later()
	expect(seen).toEqual([0, 1])
})

describe('native private members are found exactly', () => {
	const hasPrivate = (source) => isNonReactive(runInNewContext(`new (${source})`))

	test.each([
		'class { #a; m() { return this.#a } }',
		'class { m() { return #a in this } #a }',
		'class { #é = 1; m() { return `${this.#é}` } }',
		'class { static s; #a; m(o) { return o?.#a } }',
		'class { static m() {} #a() {} n() { this.#a() } }',
		'class { x = 1 / 2; #a; y = 3 / 4; m() { return this.#a } }',
		"class { m(i) { return i++ / 2 + '/' } #a; n() { return this.#a } }",
		"class { m(i) { if (i) /'{/.test(i) } #a; n() { return this.#a + '' } }",
		"class { m(i) { return i.return / 2 + '/{' } #a; n() { return this.#a } }",
		'class { m() { return /[/`]/ } #a; n() { return this.#a } }',
		'class { t = `${`}${{ a: "`" }.a}`} {`; #a; n() { return this.#a } }',
		'class { u = "//"; #a; n() { return this.#a } }',
		'class extends class { #a; n() { return this.#a } } {}',
		'class { #a; n() { return this.#a } Inner = class { static #a } }',
	])('in %s', (source) => expect(hasPrivate(source)).toBe(true))

	test.each([
		'class { m() { /* see #12 in the log, and this.#a */ } }',
		'class { // #a; this.#a\n }',
		'class { a = "#a"; b = \'this.#a\'; c = `#a ${1} this.#a`; d = /#a.#a / }',
		'class A { static #a; static *#b() {} static async *#c() {} m() { return [A.#a, A.#b, A.#c] } }',
		'class A { static get #a() {} static set #a(_) {} b = A.#a }',
		'class { make() { return class { #a; m() { return this.#a } } } }',
	])('and not in %s', (source) => {
		expect(hasPrivate(source)).toBe(false)
		const raw = runInNewContext(`new (${source})`)
		expect(reactive(raw) === raw).toBe(false)
	})
})

describe('a class that only looks as if it had lowered members', () => {
	const make = () =>
		runInNewContext(`const e = 1, t = () => {}, n = () => {}
			new class { v = 0; list = []; constructor() { t(this, e) } m() { n(this, e); this.v++ } }`)

	test('is tracked in state: its fields, what they hold and what is added', () => {
		const state = reactive({ item: make() })
		const seen = runsOf(() => `${state.item.v} ${state.item.list.length} ${state.item.late}`)
		const changed = vi.fn()
		watch(state, changed, { deep: true })
		state.item.m()
		state.item.list.push(1)
		state.item.late = 'a'
		state.item.late = 'b'
		expect(seen).toEqual(['0 0 undefined', '1 0 undefined', '1 1 undefined', '1 1 a', '1 1 b'])
		expect(changed).toHaveBeenCalledTimes(4)
	})

	test('prints as before, and leaves its other instances plain', () => {
		const item = make()
		const printed = inspect(item)
		expect(inspect(reactive(item))).toBe(printed)
		const other = Object.assign(new item.constructor(), { late: 1 })
		expect([isReactive(other), Object.getOwnPropertyDescriptor(other, 'late').value]).toEqual([
			false,
			1,
		])
	})
})

describe('a class that is a function', () => {
	function Point(x) {
		this.x = x
	}
	Point.origin = new Point(0)
	const Tracked = reactive(Point)

	test('is made reactive, with the subclasses that call it', () => {
		function Sub() {
			const self = Tracked.call(this, 1) || this
			self.y = 1
			return self
		}
		Object.setPrototypeOf(Sub.prototype, Tracked.prototype)
		const [point, sub] = [new Tracked(1), new Sub()]
		const seen = runsOf(() => point.x + sub.x + sub.y + Tracked.origin.x)
		point.x++
		sub.x++
		sub.y++
		Tracked.origin.x++
		expect(seen).toEqual([3, 4, 5, 6, 7])
		expect([Tracked.name, Tracked.length, sub instanceof Point]).toEqual(['Point', 1, true])
	})

	test('still serves as the function it may have been', () => {
		const target = {}
		expect(Tracked.call(target, 2)).toBeUndefined()
		expect([target, isReactive(target)]).toEqual([{ x: 2 }, false])
	})

	test('other functions stay as they are', () => {
		function read() {
			return this.x === 1
		}
		function forward(...args) {
			return read.apply(this, args)
		}
		function* generate() {
			this.x = yield
		}
		for (const fn of [read, forward, generate]) expect(reactive(fn)).toBe(fn)
	})
})
