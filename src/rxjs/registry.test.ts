import fc from 'fast-check'
import { config, Subject } from 'rxjs'
import { expect, it, onTestFinished, vi } from 'vitest'
import { effect, reactiveOptions, signal } from '../reactive'
import { isWatched } from '../testing/watched'
import { Registry } from '.'

function run(steps, values, ...args) {
	const registry = new Registry()
	const input = registry.stream('in')
	const seen = []
	registry.stream('out', `<<(s:in)|${steps}`, ...args).subscribe((value) => seen.push(value))
	for (const value of values) input.next(value)
	return seen
}

it('counts lines', () => {
	const r = new Registry()
	const keys = r.stream('keys')
	const enter = r.define('enter', (event) => event.key === 'Enter')
	const lines = r.prop('lines', 0, '<<(s:keys)|filter(f:enter)|acc($1, $2)', 0, (n) => n + 1)
	for (const key of ['a', 'Enter', 'Enter']) keys.next({ key })
	expect(lines.value).toBe(2)
	expect(r.get('p:lines')).toBe(lines)
	expect(r.get('s:keys')).toBe(keys)
	expect([r.get('f:enter'), r.get('enter')]).toEqual([enter, enter])
})

const numbers = (all) => all.filter((n) => typeof n === 'number')

const BUILT_IN = {
	'filter(+)': (all) => numbers(all).filter((n) => n > 0),
	'filter(-)': (all) => numbers(all).filter((n) => n < 0),
	'filter(even)': (all) => numbers(all).filter((n) => n % 2 === 0),
	'filter(odd)': (all) => numbers(all).filter((n) => Math.abs(n % 2) === 1),
	'filter(truthy)': (all) => all.filter(Boolean),
	'map(-)': (all) => all.map((n) => -n),
	'map(!)': (all) => all.map((n) => !n),
	'acc(0, +)': (all) => all.map((_, i) => all.slice(0, i + 1).reduce((a, b) => a + b, 0)),
	'acc(-1.5,*)': (all) => all.map((_, i) => all.slice(0, i + 1).reduce((a, b) => a * b, -1.5)),
}

it('runs any chain of built-in steps as array methods would', () => {
	const steps = fc.array(fc.constantFrom(...Object.keys(BUILT_IN)), { minLength: 1 })
	const values = fc.array(fc.integer({ min: -4, max: 4 }))
	const law = fc.property(steps, values, (chain, all) => {
		expect(run(chain.join(' | '), all)).toEqual(chain.reduce((xs, s) => BUILT_IN[s](xs), all))
	})
	fc.assert(law, { seed: 7, numRuns: 500 })
})

it('a numeric filter takes nothing else for a number', () => {
	const big = 2n ** 60n + 1n
	const values = [null, undefined, '', ' ', 'x', false, true, [], [3], Symbol(), NaN, 1.5, -2, big]
	expect(run('filter(even)', values)).toEqual([-2])
	expect(run('filter(odd)', values)).toEqual([big])
	expect(run('filter(+)', values)).toEqual([1.5, big])
	expect(run('filter(-)', values)).toEqual([-2])
})

it('runs a wiring of 10,000 steps, and refuses a longer one', () => {
	const negations = (count) => Array(count).fill('map(-)').join('|')
	expect(run(negations(9999), [1])).toEqual([-1])
	expect(() => run(negations(20_000), [])).toThrow(
		/^Registry.stream: more than the limit of 10000 steps at position 70002 of "….{80}…"$/,
	)
})

it.each([
	['map(-)|filter(+)', [5], []],
	['acc(0, +)', [1, -4], []],
	['@($1)|map(-)', [-1, 5], [1, -5]],
	['map(-)|>>($1)', [-1, 5], [-1, 5]],
	['@($1)', [1, -5], [1, -5]],
	['map(-)|<<($2)', [-1, 5, 9], []],
	['<<($2)|map(-)', [1, -5, -9], []],
])(
	'gives subscribers the results of %s for values written to a stream',
	(wiring, results, taps) => {
		const [r, input, seen, tapped] = [new Registry(), new Subject(), [], []]
		const stream = r.stream('k', wiring, (value) => tapped.push(value), input)
		stream.subscribe((value) => seen.push(value))
		stream.next(1)
		stream.next(-5)
		input.next(9)
		r.dispose()
		stream.next(-7)
		expect([seen, tapped]).toEqual([[...results, -7], taps])
	},
)

it('runs no step for a stream that has ended', () => {
	const step = vi.fn()
	const stream = new Registry().stream('k', 'map($1)', step)
	stream.complete()
	stream.next(1)
	expect(step).not.toHaveBeenCalled()
})

it("warns of a property's steps that can do nothing", () => {
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	onTestFinished(() => warn.mockRestore())
	const r = new Registry()
	r.prop('a', 0, 'map(-)')
	r.prop('b', 0, 'map(-)|<<(p:a)')
	r.prop('c', 0, 'map(-)|>>(p:a)')
	r.prop('d', 0, '<<(p:a)|map(-)')
	expect(warn.mock.calls).toEqual([
		[expect.stringContaining('"a", the results go nowhere')],
		[expect.stringContaining('"b", no value reaches the steps')],
	])
})

it('answers any text with a wiring or a positioned error, and then leaves nothing behind', () => {
	const pieces = '<< >> @ map filter acc ( ) , | s:a p:b f:c $1 $2 $0 + odd 0 __proto__ 💥 \n'
	const whole = ['<<(s:a)|', '<<(p:b)', '@(c)', 'map(', 'acc(0,+)', '|', '>>(', '$1)', 'toString)']
	const text = fc.array(fc.constantFrom(...pieces.split(' '), ...whole), { maxLength: 8 })
	const outcomes = new Set()
	const law = fc.property(fc.oneof(text, fc.array(fc.string())), (words) => {
		const wiring = words.join('')
		const r = new Registry()
		const a = r.stream('a')
		r.prop('b', 0)
		r.define('c', String)
		try {
			r.stream('x', wiring, String)
			outcomes.add(wiring.trim() ? 'wired' : 'empty')
		} catch (error) {
			outcomes.add(error.name)
			expect(Number(/ at position (\d+) /.exec(error.message)[1])).toBeLessThanOrEqual(
				wiring.length,
			)
			expect(() => r.get('s:x')).toThrow('unknown name')
			expect(a.observed).toBe(false)
		}
	})
	fc.assert(law, { seed: 7, numRuns: 3000 })
	expect([...outcomes].sort()).toEqual(['SyntaxError', 'empty', 'wired'])
})

it.each([
	['scan(+)', 'unknown step "scan" at position 9'],
	['map(odd)', 'unknown name "odd" at position 13'],
	['map(constructor)', 'unknown name "constructor" at position 13'],
	['>>(p:in)', 'unknown name "p:in" at position 12'],
	['map($2)', 'no argument $2 among the 1 given at position 13'],
	['map($1)', '"$1" is not a function at position 13'],
	['<<($1)', '"$1" cannot give values at position 12'],
	['>>($1)', '"$1" cannot take values at position 12'],
	['acc(s:in, +)', '"s:in" is not a number, an argument, a function or a property at position 13'],
	['acc(+)', 'expected "," at position 14'],
	['map(-', 'expected ")" at position 14'],
	['', 'expected a step at position 9'],
])('reports %j', (steps, problem) => {
	expect(() => run(steps, [], 1)).toThrow(`Registry.stream: ${problem}`)
})

it('merges inputs, and taps values, where the step stands', () => {
	const [late, early, final] = [new Subject(), vi.fn(), signal(0)]
	const r = new Registry()
	const n = r.prop('n', 1)
	const out = r.prop('out', 0, '<<(p:n)|@($1)|map(-)|<<($2)|>>($3)', early, late, final)
	expect([out.value, final.value]).toEqual([-1, -1])
	n.value = 2
	late.next(7)
	expect([early.mock.calls, out.value]).toEqual([[[1], [2]], 7])
	out.value = 8
	expect(final.value).toBe(8)
})

it("works on the node's own values when there is no input", () => {
	const r = new Registry()
	const total = r.prop('total', 10)
	r.define('+', (a, b) => a + 2 * b)
	const n = r.prop('n', 5, 'acc(p:total, +)|>>(p:total)')
	n.value = 1
	expect([n.value, total.value]).toEqual([1, 12])
})

it('loses one value to a step that throws, and passes on the error of an input', async () => {
	const unhandled = new Promise((resolve) => {
		config.onUnhandledError = resolve
	})
	onTestFinished(() => {
		config.onUnhandledError = null
	})
	expect(run('map($1)', ['1', '{', '2'], JSON.parse)).toEqual([1, 2])
	expect(await unhandled).toBeInstanceOf(SyntaxError)
	const [input, error] = [new Subject(), vi.fn()]
	new Registry().stream('out', '<<($1)', input).subscribe({ error })
	input.error('lost')
	expect(error).toHaveBeenCalledWith('lost')
})

it('does not subscribe a sending effect to what a step reads', () => {
	const factor = signal(2)
	const r = new Registry()
	const listener = vi.fn(() => factor.value)
	const stream = r.stream('s', '@($1)', listener)
	effect(() => stream.next(1))
	factor.value++
	expect(listener).toHaveBeenCalledTimes(1)
})

it('unwires everything on dispose', () => {
	const r = new Registry()
	const [a, b] = [r.stream('a'), r.prop('b', 1)]
	const c = r.prop('c', 0, '<<(s:a)|<<(p:b)|@($1)', String)
	r.dispose()
	a.next(5)
	b.value = 6
	expect([c.value, a.observed, isWatched(b), isWatched(c)]).toEqual([1, false, false, false])
})

it('refuses bad and repeated names', () => {
	const r = new Registry()
	r.stream('a')
	expect(() => r.stream('a')).toThrow('Registry.stream: "s:a" exists already')
	for (const name of ['', 'a b', 's:a', '$1', 1]) expect(() => r.prop(name, 0)).toThrow('a name is')
	expect(() => r.prop('a', 0, 1)).toThrow('the wiring must be a string')
	expect(() => r.define('a', 1)).toThrow('Registry.define: expected a function')
})

it('the numeric filters pass what stands for a number, unchanged', () => {
	const date = new Date(2)
	expect(run('filter(+)|filter(even)', ['4', '3', '-2', ' ', 'x', date])).toEqual(['4', date])
})

it('acc can start from a named function', () => {
	const r = new Registry()
	const amounts = r.stream('amounts')
	r.define('same', (n) => n)
	const adder = r.prop('adder', null, '<<(s:amounts)|acc(same, $1)', (f, n) => (x) => f(x) + n)
	amounts.next(2)
	expect(adder.value(1)).toBe(3)
})
