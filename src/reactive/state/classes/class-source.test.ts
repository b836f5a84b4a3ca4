import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { runsOf } from '../../../testing/runs'
import { isReactive, reactive, unwrap } from '../..'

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
		expect(isReactive(reactive([new Class()])[0])).toBe(false)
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
