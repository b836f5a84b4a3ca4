import { type Decorator, type DecoratorDescription, DecoratorError, decorator } from '../decorator'
import { memberName } from './members'

type Handlers = Required<Omit<DecoratorDescription, 'default'>>

type Deprecated = Decorator<Handlers & { default(message: string): Decorator<Handlers> }> & {
	/** Called at each use, with the instance, or the class for a static member. Replaceable. */
	warn(target: object, key: PropertyKey, message?: string): void
}

function handlers(...message: [message?: string]): Handlers {
	const member = (original: (...args: unknown[]) => unknown, name: PropertyKey) =>
		function (this: object, ...args: unknown[]): unknown {
			deprecated.warn(this, name, ...message)
			return original.apply(this, args)
		}
	return {
		method: member,
		getter: member,
		setter: member,
		class: (original) =>
			class extends original {
				constructor(...args: unknown[]) {
					super(...args)
					deprecated.warn(this, 'constructor', ...message)
				}
			},
	}
}

function withMessage(message?: string): Decorator<Handlers> {
	if (message === undefined) return decorator(handlers())
	if (typeof message !== 'string') throw new DecoratorError('deprecated: message must be a string')
	return decorator(handlers(message))
}

function warn(target: object, key: PropertyKey, message?: string): void {
	console.warn(`${memberName(target, key)} is deprecated${message ? `: ${message}` : ''}`)
}

/** Warns at each use of a class, method, getter or setter: `@deprecated` or `@deprecated('why')`. */
export const deprecated: Deprecated = /* @__PURE__ */ (() =>
	Object.assign(decorator({ ...handlers(), default: withMessage }), { warn }))()
