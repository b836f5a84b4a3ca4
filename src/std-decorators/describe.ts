import { decorator, type GenericClassDecorator } from '../decorator'
import { isObject } from '../shared/is-object'
import { definitionsOf } from './members'

const FLAGS: readonly string[] = ['enumerable', 'configurable', 'writable']

type Flags = Pick<PropertyDescriptor, 'enumerable' | 'configurable' | 'writable'>

/** A key that would be ignored. A whole property descriptor may be given for its flags. */
function strayFlag(flags: Flags): string | undefined {
	const isDescriptor = 'enumerable' in flags && 'configurable' in flags
	const known = isDescriptor ? [...FLAGS, 'value', 'get', 'set'] : FLAGS
	return Object.entries(flags).find(
		([key, value]) => value !== undefined && !known.includes(key),
	)?.[0]
}

function mergeFlags(instance: object, key: PropertyKey, flags: Flags): void {
	const [current = { writable: true, enumerable: true, configurable: true }] = definitionsOf(
		instance,
		key,
	)
	const merged = {
		...current,
		enumerable: flags.enumerable ?? current.enumerable,
		configurable: flags.configurable ?? current.configurable,
	}
	// An accessor has no `writable` flag: it is read-only when it has no setter.
	if ('writable' in current) merged.writable = flags.writable ?? current.writable
	else if (flags.writable === false) merged.set = undefined
	Object.defineProperty(instance, key, merged)
}

/**
 * Makes class decorators that merge `flags` into the named properties after construction.
 *
 * @example
 * const hidden = describe({ enumerable: false })
 * const SafeUser = hidden('password')(User)
 */
export function describe(flags: Flags): (...keys: PropertyKey[]) => GenericClassDecorator {
	if (!isObject(flags)) throw new TypeError('describe: flags must be an object')
	const stray = strayFlag(flags)
	if (stray !== undefined)
		throw new TypeError(`describe: "${stray}" is not one of the flags ${FLAGS.join(', ')}`)
	return (...keys) => {
		if (keys.some((key) => Object(key) === key))
			throw new TypeError("describe: expected property keys, as in describe(flags)('key')")
		return decorator({
			class: (original) =>
				class extends original {
					constructor(...args: unknown[]) {
						super(...args)
						for (const key of keys) mergeFlags(this, key, flags)
					}
				},
		})
	}
}
