import { isObservable, type Observable, type Observer } from 'rxjs'
import { untracked } from '../reactive'
import { isSignal } from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { isReadable, toObservable } from './convert'
import type { Fail, Step, Token } from './wiring'

export type Sink = (value: unknown) => void

/** What a step gives for a value that goes no further. */
export const DROPPED: unique symbol = /* @__PURE__ */ Symbol('dropped')

/** A step whose arguments are resolved. Nothing is subscribed yet. */
export type Part =
	| { readonly kind: 'input'; readonly source: Observable<unknown> }
	| { readonly kind: 'transform' | 'output'; readonly apply: (value: unknown) => unknown }

export interface Environment {
	/** By full name, such as `s:keys`. */
	readonly entries: ReadonlyMap<string, unknown>
	readonly args: readonly unknown[]
	readonly fail: Fail
}

type Callback = (...values: unknown[]) => unknown

/** The number that a value stands for, or `NaN`. `Number` alone takes `null`, `''` and `false` for zero. */
function toNumeric(value: unknown): number | bigint {
	const primitive = isObject(value) ? value.valueOf?.() : value
	if (typeof primitive === 'number' || typeof primitive === 'bigint') return primitive
	return typeof primitive === 'string' && primitive.trim() ? Number(primitive) : Number.NaN
}

function numeric(test: (n: number | bigint) => boolean): (value: unknown) => boolean {
	return (value) => test(toNumeric(value))
}

function parity(n: number | bigint): number {
	return Math.abs(typeof n === 'bigint' ? Number(n % BigInt(2)) : n % 2)
}

const BUILT_IN: Record<string, Record<string, (a: number, b: number) => unknown>> = {
	filter: {
		'+': /* @__PURE__ */ numeric((n) => n > 0),
		'-': /* @__PURE__ */ numeric((n) => n < 0),
		even: /* @__PURE__ */ numeric((n) => parity(n) === 0),
		odd: /* @__PURE__ */ numeric((n) => parity(n) === 1),
		truthy: (value) => value,
	},
	map: { '-': (n) => -n, '!': (value) => !value },
	acc: { '+': (total, n) => total + n, '*': (total, n) => total * n },
}

function resolve({ text, position }: Token, env: Environment, builtIn: object = {}): unknown {
	if (text.startsWith('$')) {
		const index = /^\$[1-9]\d*$/.test(text) ? Number(text.slice(1)) - 1 : Infinity
		if (index < env.args.length) return env.args[index]
		env.fail(`no argument ${text} among the ${env.args.length} given`, position)
	}
	const key = text.includes(':') ? text : `f:${text}`
	if (env.entries.has(key)) return env.entries.get(key)
	if (Object.hasOwn(builtIn, text)) return Reflect.get(builtIn, text)
	return env.fail(`unknown name "${text}"`, position)
}

function callbackOf(step: Step, token: Token, env: Environment): Callback {
	const fn = resolve(token, env, BUILT_IN[step.text])
	if (typeof fn !== 'function') env.fail(`"${token.text}" is not a function`, token.position)
	return fn as Callback
}

function sourceOf(token: Token, env: Environment): Observable<unknown> {
	const source = resolve(token, env)
	if (isObservable(source)) return source
	if (isReadable(source)) return toObservable(source)
	return env.fail(`"${token.text}" cannot give values`, token.position)
}

/** How to send a value to a function, a signal or an observer. */
export function sinkOf(target: unknown): Sink | undefined {
	if (typeof target === 'function') return target as Sink
	if (isSignal(target))
		return (value) => {
			target.value = value
		}
	const observer = target as Observer<unknown> | undefined
	return typeof observer?.next === 'function' ? (value) => observer.next(value) : undefined
}

function initialOf(token: Token, env: Environment): unknown {
	if (/^-?\d+(\.\d+)?$/.test(token.text)) return Number(token.text)
	const initial = resolve(token, env)
	if (token.text.startsWith('$') || typeof initial === 'function') return initial
	if (isSignal(initial)) return untracked(() => initial.value)
	return env.fail(
		`"${token.text}" is not a number, an argument, a function or a property`,
		token.position,
	)
}

function output(send: Sink): Part {
	return {
		kind: 'output',
		apply(value) {
			send(value)
			return value
		},
	}
}

function transform(apply: (value: unknown) => unknown): Part {
	return { kind: 'transform', apply }
}

export function resolveStep(step: Step, env: Environment): Part {
	const [first, second] = step.args
	if (step.text === '<<') return { kind: 'input', source: sourceOf(first, env) }
	if (step.text === '>>')
		return output(
			sinkOf(resolve(first, env)) ?? env.fail(`"${first.text}" cannot take values`, first.position),
		)
	if (step.text === 'acc') {
		let total = initialOf(first, env)
		const add = callbackOf(step, second, env)
		return transform((value) => {
			total = add(total, value)
			return total
		})
	}
	const fn = callbackOf(step, first, env)
	if (step.text === 'map') return transform((value) => fn(value))
	if (step.text === 'filter') return transform((value) => (fn(value) ? value : DROPPED))
	return output(fn)
}

/** Takes a value through the parts from `start` on, and gives what is left of it to `end`. */
export function pass(value: unknown, parts: readonly Part[], start: number, end?: Sink): void {
	for (let index = start; index < parts.length; index++) {
		const part = parts[index]
		if (part.kind !== 'input') value = part.apply(value)
		if (value === DROPPED) return
	}
	end?.(value)
}
