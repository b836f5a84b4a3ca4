// The error that all decorators share, and the small adapter for both modes that the core's own use.

// biome-ignore lint/suspicious/noExplicitAny: a decorator may be called with anything
type Unchecked = any

/** A decorator was used where it has no handler. */
export class DecoratorError extends Error {
	override name = 'DecoratorError'
}

export function refuse(kind: string, name: PropertyKey): never {
	throw new DecoratorError(`Decorator cannot be applied to a ${kind}: ${String(name)}`)
}

/**
 * The kind of thing that a call decorates, where whatever has a getter counts as one. Nothing for a
 * plain call, or for a legacy class decoration, which looks like one.
 */
function decoratedKind(args: Unchecked[]): string | undefined {
	const [target, key, member] = args
	// A standard decorator gets the target and a context.
	if (key?.addInitializer) return key.kind === 'accessor' ? 'getter' : key.kind
	// A legacy one gets a class or prototype, a key, and a descriptor, which is `undefined` for a field.
	if (
		args.length === 3 &&
		(member === undefined || member?.enumerable !== undefined) &&
		target &&
		(target.constructor?.prototype === target || (typeof target === 'function' && key in target))
	)
		return member?.get ? 'getter' : member?.set ? 'setter' : member ? 'method' : 'field'
}

/** A decorator of one `kind`, which a descriptor holds in `slot`. Every other call goes to `call`. */
export function decoratorFor(
	kind: string,
	slot: string,
	replace: (original: Unchecked) => unknown,
	call: (...args: Unchecked[]) => unknown,
): Unchecked {
	return (...args: Unchecked[]) => {
		const found = decoratedKind(args)
		if (!found) return call(...args)
		const [target, key, holder = target] = args
		if (found !== kind) refuse(found, key.name ?? key)
		return typeof holder === 'function'
			? replace(holder)
			: { ...holder, [slot]: replace(holder[slot]) }
	}
}
