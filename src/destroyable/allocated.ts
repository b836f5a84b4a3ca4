import { type Decorator, decorator } from '../decorator'

/** The key of the record that the destructor receives. */
export const allocatedValues: unique symbol = /* @__PURE__ */ Symbol('allocatedValues')

export type Allocations = Record<PropertyKey, unknown>

/** On a prototype: the `@allocated` members whose initial value no decorator gets to see. */
const unseenKey = /* @__PURE__ */ Symbol('unseen')

interface Owner {
	[allocatedValues]?: Allocations
	[unseenKey]?: readonly PropertyKey[]
}

function copy(owner: Owner, name: PropertyKey, value: unknown): void {
	const record = owner[allocatedValues]
	if (!record) throw new TypeError(`allocated: the class of ${String(name)} must be a Destroyable`)
	record[name] = value
}

const copyWrites = /* @__PURE__ */ decorator({
	setter: (original, name) =>
		function (value): void {
			// A value that the setter refuses must not replace the one that is still held.
			original.call(this, value)
			copy(this, name, value)
		},
})

/** Copies each value of an `accessor` field or a setter into `this[allocatedValues]`. */
export const allocated = ((
	...args: [Owner, DecoratorContext | PropertyKey, PropertyDescriptor?]
) => {
	const result = Reflect.apply(copyWrites, undefined, args)
	// The initial value of an `accessor` field does not go through its setter.
	const [target, member, descriptor] = args
	if (typeof member === 'object' && member.kind === 'accessor') {
		result.init = function (this: Owner, value: unknown): unknown {
			if (value !== undefined) copy(this, member.name, value)
			return value
		}
	} else if (descriptor?.get) {
		const value = Object.freeze([...(target[unseenKey] ?? []), member])
		Object.defineProperty(target, unseenKey, { value, configurable: true })
	}
	return result
}) as Decorator<{ setter: unknown }>

export function hasUnseenValues(owner: object): boolean {
	return unseenKey in owner
}

let fetching = false

/** Legacy decorators are not shown the initial value of an `accessor` field, so it is fetched. */
export function fetchUnseenValues(owner: object, record: Allocations): void {
	// A getter may itself read the record.
	if (fetching) return
	fetching = true
	for (const name of (owner as Owner)[unseenKey] ?? []) {
		if (Object.hasOwn(record, name)) continue
		try {
			const value = Reflect.get(owner, name)
			if (value !== undefined) record[name] = value
		} catch {
			// Reading a field that is not initialised yet throws. It holds nothing to release.
		}
	}
	fetching = false
}
