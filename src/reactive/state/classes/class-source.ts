// What the source text of a class tells of it, where the language offers no other way to know.

import { ownDescriptor } from '../descriptors'

export function isNativeSource(source: string): boolean {
	return /^function[^{]*\{\s*\[native code]/.test(source)
}

/**
 * False only if the source has no closure and no `super.x`, and uses `this` just to read and write
 * properties. An accessor that the source does not declare, as a binding decorator makes, may do anything.
 */
export function mayCaptureThis(source: string, prototype: object): boolean {
	return (
		/=>|function|async|super\.|\bthis(?!\.[\w$]+\s*[^\w$\s(`?])/.test(source) ||
		Reflect.ownKeys(prototype).some(
			(key) => ownDescriptor(prototype, key)?.get && !source.includes(`get ${String(key)}`),
		)
	)
}

/** `.#name` or `#name in`, where no `static #name` comes before or after. */
const NATIVE_PRIVATE =
	/(?:\.|(?=#\S+ in ))(#[\p{IDC}$]+)[^\p{IDC}$](?<!static[ \w*]*\1[^\p{IDC}$].*)(?!.*static[ \w*]*\1[^\p{IDC}$])/su

/** The helpers that compilers lower private members to, and a WeakMap keyed by the instance. */
const LOWERED_PRIVATE = /(_(class)?private\w+\)?|\.set)\(this,/i

/**
 * Once minified, those helpers are known by shape: `a(this,x` and later `b(this,x` or `b(x,this`,
 * where `x` comes from outside the class. A decorated `accessor` has only `a(this,x,b(y,8,this`, and
 * TypeScript's private methods and accessors only `a(this,x,"m",`.
 */
const MINIFIED_PRIVATE =
	/[^.\w$]([\w$]+)\(this,([\w$]+)[,)](?<![^."\w$]\2[^.\w$].+)("[ma]",|[\w$]+\([\w$]+,\d+,this|.*[^.\w$](?!\1\()[\w$]+\((this,\2|\2,this)[,)])/s

/** Private members exist on the instance alone, so a proxy cannot stand in for it. */
export function usesPrivateMembers(source: string): boolean {
	return (
		NATIVE_PRIVATE.test(source) || LOWERED_PRIVATE.test(source) || MINIFIED_PRIVATE.test(source)
	)
}
