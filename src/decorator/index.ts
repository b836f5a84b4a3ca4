import { mayBeClass, renamed } from '../shared/constructors'

/** A decorator was used where it has no handler. */
export class DecoratorError extends Error {
	override name = 'DecoratorError'
}

function refuse(kind: string, name: PropertyKey): never {
	throw new DecoratorError(`Decorator cannot be applied to a ${kind}: ${String(name)}`)
}

// biome-ignore lint/suspicious/noExplicitAny: a handler serves members of every type, and TypeScript requires `any[]` of a mixin's base
type Unchecked = any
// biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` has the result `void`
type Replacement<Original> = Original | void

type Class<Instance> = abstract new (...args: Unchecked[]) => Instance
type Method<This> = (this: This, ...args: Unchecked[]) => Unchecked
type Getter<This> = (this: This) => Unchecked
type Setter<This> = (this: This, value: Unchecked) => void

/** What a decorator does in each place. A handler returns a replacement, or nothing to keep the original. */
export interface DecoratorDescription<This = Unchecked> {
	class?(original: new (...args: Unchecked[]) => This): Replacement<Class<This>>
	method?(original: Method<This>, name: PropertyKey): Replacement<Method<This>>
	getter?(original: Getter<This>, name: PropertyKey): Replacement<Getter<This>>
	setter?(original: Setter<This>, name: PropertyKey): Replacement<Setter<This>>
	/** Takes every call that is not a decoration. */
	default?(...args: unknown[]): unknown
}

/** A class decorator for both modes, which can also be called with a class. */
export type GenericClassDecorator<Instance = unknown> = <Target extends Class<Instance>>(
	target: Target,
	context?: ClassDecoratorContext,
) => Target

type Standard<Context> = (target: unknown, context: Context) => void
type Legacy<Bound> = <Value extends Bound>(
	target: object,
	key: PropertyKey,
	descriptor: TypedPropertyDescriptor<Value>,
) => void

/** `Use` if the description has one of the handlers; otherwise nothing, in an intersection. */
type If<Description, Handler, Use> = [keyof Description & Handler] extends [never] ? unknown : Use

type StandardUses<Description> = If<Description, 'method', Standard<{ kind: 'method' }>> &
	If<Description, 'getter', Standard<{ kind: 'getter' | 'accessor' }>> &
	If<Description, 'setter', Standard<{ kind: 'setter' | 'accessor' }>>
type LegacyUses<Description> = If<Description, 'method', Legacy<(...args: never[]) => unknown>> &
	If<Description, 'getter' | 'setter', Legacy<unknown>>
// `default` comes last, so that a loose signature of its own does not take the decorations.
type DirectUses<Description> = If<Description, 'class', GenericClassDecorator> &
	(Description extends { default: infer Call } ? Call : unknown)

/** The uses that a description handles, in both modes. */
export type Decorator<Description = DecoratorDescription> = StandardUses<Description> &
	LegacyUses<Description> &
	DirectUses<Description>

/** Runs one handler. An anonymous replacement takes the name of the original. */
function replace(
	description: Unchecked,
	kind: string,
	original: Unchecked,
	name: PropertyKey,
): Unchecked {
	if (!description[kind]) refuse(kind, name)
	const result = description[kind](original, name) ?? original
	return result.name ? result : renamed(result, original.name)
}

/** Serves a legacy get/set descriptor and a standard `accessor` field, which look alike. */
function replacePair(
	description: DecoratorDescription,
	{ ...pair }: PropertyDescriptor,
	name: PropertyKey,
): PropertyDescriptor {
	const { get, set } = pair
	if (get && set && !description.getter && !description.setter) refuse('getter or setter', name)
	// A half is skipped only if the other one is handled.
	if (get && (description.getter || !set)) pair.get = replace(description, 'getter', get, name)
	if (set && (description.setter || !get)) pair.set = replace(description, 'setter', set, name)
	return pair
}

function isStandard(args: Unchecked[]): boolean {
	return args.length === 2 && typeof args[1]?.addInitializer === 'function'
}

/** A prototype or class, a key, and a descriptor, which is `undefined` for a field. */
function isLegacy(args: Unchecked[]): boolean {
	return (
		args.length === 3 &&
		(args[2] === undefined || typeof args[2]?.enumerable === 'boolean') &&
		args[0] &&
		(args[0].constructor?.prototype === args[0] ||
			mayBeClass(args[0]) ||
			// A class lowered to a function may have nothing but statics.
			(typeof args[0] === 'function' && args[2] && Object.hasOwn(args[0], args[1])))
	)
}

function standard(
	description: DecoratorDescription,
	[target, { kind, name }]: Unchecked[],
): unknown {
	return kind === 'accessor'
		? replacePair(description, target, name)
		: replace(description, kind, target, name)
}

function legacy(description: DecoratorDescription, [, name, member]: Unchecked[]): unknown {
	return member?.get || member?.set
		? replacePair(description, member, name)
		: typeof member?.value === 'function'
			? { ...member, value: replace(description, 'method', member.value, name) }
			: refuse('field', name)
}

/** A legacy class decoration is the same call as a direct one with a class. */
function direct(description: DecoratorDescription, args: Unchecked[]): unknown {
	if ((!description.default || (description.class && args.length === 1)) && mayBeClass(args[0]))
		return replace(description, 'class', args[0], args[0].name)
	return description.default
		? description.default(...args)
		: refuse('plain call', 'it has no default handler')
}

/**
 * Makes one decorator for both the legacy (`experimentalDecorators`) and the standard mode.
 *
 * @example
 * const logged = decorator({
 * 	method: (original, name) =>
 * 		function (...args) {
 * 			console.log(name, args)
 * 			return original.apply(this, args)
 * 		},
 * })
 */
/* @__NO_SIDE_EFFECTS__ */
export function decorator<Description extends DecoratorDescription>(
	description: Description,
): Decorator<Description> {
	return ((...args: unknown[]) =>
		(isStandard(args) ? standard : isLegacy(args) ? legacy : direct)(
			description,
			args,
		)) as Unchecked
}

/** Makes a decorator for `experimentalDecorators` alone. */
/* @__NO_SIDE_EFFECTS__ */
export function legacyDecorator<Description extends DecoratorDescription>(
	description: Description,
): LegacyUses<Description> & DirectUses<Description> {
	return ((...args: unknown[]) => {
		if (isStandard(args))
			throw new DecoratorError('legacyDecorator needs experimentalDecorators on')
		return (isLegacy(args) ? legacy : direct)(description, args)
	}) as Unchecked
}

/** Makes a decorator for the standard mode alone. */
/* @__NO_SIDE_EFFECTS__ */
export function modernDecorator<Description extends DecoratorDescription>(
	description: Description,
): StandardUses<Description> & DirectUses<Description> {
	return ((...args: unknown[]) => {
		if (isLegacy(args)) throw new DecoratorError('modernDecorator needs experimentalDecorators off')
		return (isStandard(args) ? standard : direct)(description, args)
	}) as Unchecked
}
