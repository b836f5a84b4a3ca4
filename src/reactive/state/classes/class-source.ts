// What the source text of a class tells of it, where the language offers no other way to know.
// Only `#private` members are found exactly. The rest are guesses, which may err towards yes:
// that costs time or detail, and never an error or a write to a field.

import { ownDescriptor } from '../descriptors'
import type { Kind } from '../record'
import { type Outline, outlineOf } from './outline'

export function isNativeSource(source: string): boolean {
	return /^function[^{]*\{\s*\[native code]/.test(source)
}

/**
 * False only if the source has no closure and no `super.x`, and uses `this` just to read and write
 * properties. An accessor that the source does not declare, as a binding decorator makes, may do anything.
 */
function mayCaptureThis(source: string, prototype: object): boolean {
	return (
		/=>|function|async|super\.|\bthis(?!\.[\w$]+\s*[^\w$\s(`?])/.test(source) ||
		Reflect.ownKeys(prototype).some(
			(key) => ownDescriptor(prototype, key)?.get && !source.includes(`get ${String(key)}`),
		)
	)
}

/** Whether `code` matches `pattern`, in which `@` stands for the variable `name`. */
function mentions(code: string, name: string, pattern = '@'): boolean {
	const variable = `(?<![\\w$]|[^.]\\.)${name.replace(/\$/g, '\\$')}(?![\\w$])`
	return new RegExp(pattern.split('@').join(variable)).test(code)
}

/** A function's own name, or one of its parameters, and not what a default value looks up. */
const PARAMETER = '^(function |[^({]*\\([^()]*)@(?!\\.)'

/**
 * Whether `code` may look an instance up in the variable `name` from outside the class. Minifiers
 * reuse names, so a parameter does not count, nor a local variable where `this` is not handed on.
 */
function mayUse(code: string, name: string): boolean {
	return (
		mentions(code, name) &&
		!mentions(code, name, PARAMETER) &&
		(/\bthis\b(?!\.)/.test(code) || !mentions(code, name, '(let |var )@|@=[^=]|@[\\w$,]*\\)=>'))
	)
}

/** `table.add(this)` or `helper(this, table, …)`. The second group is esbuild's decorated `accessor`. */
const ENTRY =
	/(?<!\.(?:apply|bind|call|defineProperty)\()\bthis,([\w$]+)(?:(,[\w$]+\([\w$]+,\d+,this)|[,)])|([\w$]+)\.add\(this\)/g

/** What compilers and minifiers name their variables. */
const GENERATED_NAME = /^\D.{0,2}$|^_|_[a-z]/

/**
 * A lowered private member is a WeakMap or WeakSet outside the class. The constructor enters the
 * instance in it, and the members look it up. A class can do the same by hand, and once minified
 * looks no different.
 */
function mayKeyByInstance({ construction, parameters, members }: Outline): boolean {
	if ([construction, ...members].join().includes('.set(this,')) return true
	// An inlined helper has the instance in a variable.
	for (const [, alias] of construction.matchAll(/([\w$]+)=this\b(?!\.)/g))
		if (mentions(construction, alias, '\\.(add|set)\\(@[,)]')) return true
	// So has a subclass that was lowered to a function, which ends by returning it.
	const isFunction = parameters.startsWith('function')
	const returned = isFunction && /[ ,]([\w$]+);?}$/.exec(construction)?.[1]
	if (returned && mentions(construction, returned, '\\.(add|set)\\(@\\b|\\(@(=.*\\))?,[\\w$]+[,)]'))
		return true
	return [...construction.matchAll(ENTRY)].some(
		([entry, argument, accessor, name = argument]) =>
			GENERATED_NAME.test(name) &&
			!mentions(parameters, name, PARAMETER) &&
			// The lookups of a function's methods, and of a decorated `accessor`, are outside this source.
			(isFunction ||
				accessor ||
				[construction.replace(entry, ''), ...members].some((code) => mayUse(code, name))),
	)
}

/** Where `this` is also kept in a variable, an assignment to any object counts. */
function assignedNames({ construction, members }: Outline): string[] {
	const code = [construction, ...members].join()
	const isAliased = /=this\b(?!\.)/.test(code)
	return [...code.matchAll(/(this)?\.([\w$]+)[?|]*=[^=]/g)].flatMap(([, self, name]) =>
		self || isAliased ? name : [],
	)
}

/** Adds what the source of a class tells to the kind that it has from its base. */
export function readClass(kind: Kind, source: string, prototype: object): void {
	const outline = outlineOf(source)
	kind.isClass = true
	kind.hasPrivate ||= outline.hasPrivate
	kind.usesPrivate ||= outline.hasPrivate || mayKeyByInstance(outline)
	kind.capturesThis ||= mayCaptureThis(source, prototype)
	kind.assigned = [...new Set([...kind.assigned, ...assignedNames(outline)])]
	kind.makesClosures ||= /=>|function|\.bind\(|\[bytecode/.test(outline.construction)
}
