import {
	type ForwardRefRenderFunction,
	type FunctionComponent,
	forwardRef,
	memo,
	type NamedExoticComponent,
	useMemo,
	useSyncExternalStore,
} from 'react'
import { type Derived, derived, effect } from '../reactive'
import { outside, Reads } from '../reactive/internal'
import { renamed } from '../shared/constructors'
import { same } from '../shared/same'

/**
 * A derived value in the form that React takes. Until React subscribes, which it does on commit,
 * the value is detached: nothing holds it, and it is checked against its sources when read.
 * React may call from inside any effect, which must neither track nor own what happens here.
 */
interface Store<T> {
	subscribe(notify: () => void): () => void
	read(): T
}

function storeOf<T>(node: Derived<T>): Store<T> {
	let lastRead: Outcome | undefined
	const follow = (notify: () => void): void => {
		// React reads it again, and gives an error to a boundary.
		const { failed, result } = outcomeOf(node)
		if (failed !== lastRead?.failed || !same(result, lastRead.result)) outside(notify)
	}
	return {
		subscribe: (notify) => outside(() => effect(() => follow(notify))),
		read(): T {
			lastRead = outside(() => outcomeOf(node))
			if (lastRead.failed) throw lastRead.result
			return lastRead.result as T
		},
	}
}

interface Outcome {
	readonly failed: boolean
	readonly result: unknown
}

function outcomeOf(node: Derived<unknown>): Outcome {
	try {
		return { failed: false, result: node.value }
	} catch (error) {
		return { failed: true, result: error }
	}
}

function useStore<T>({ subscribe, read }: Store<T>): T {
	return useSyncExternalStore(subscribe, read, read)
}

type Render = (props: object, ref?: unknown) => ReturnType<FunctionComponent>

function tracked(render: Render, name: string | undefined): Render {
	function useTrackedRender(...args: Parameters<Render>): ReturnType<Render> {
		// Each render has its own, so one that is abandoned cannot disturb the one on screen.
		const reads = new Reads(render as () => unknown)
		useStore(storeOf(reads))
		return reads.record(() => render(...args))
	}
	return renamed(useTrackedRender, name || render.name)
}

/**
 * Makes a function component render again when something it read while rendering changes. The
 * result is memoised on its props.
 *
 * @example
 * const Total = observer(({ cart }: { cart: Cart }) => <b>{cart.total}</b>)
 */
export function observer<Component extends (props: never) => ReturnType<FunctionComponent>>(
	component: Component,
): Component & { displayName?: string }
export function observer<Props extends object>(
	component: FunctionComponent<Props>,
): NamedExoticComponent<Props>
export function observer(component: object): object {
	const { $$typeof, render, ...statics } = { ...component } as Record<string, unknown>
	const name = (component as FunctionComponent | undefined)?.displayName
	if ($$typeof === Symbol.for('react.forward_ref')) {
		const inner = tracked(render as Render, name) as ForwardRefRenderFunction<unknown>
		return Object.assign(memo(forwardRef(inner)), statics)
	}
	if (typeof component !== 'function' || component.prototype?.isReactComponent)
		throw new TypeError('observer: expected a function component, not a class or a memo')
	return Object.assign(memo(tracked(component as Render, name)), statics)
}

/**
 * The current value of a getter, signal, derived value or view. The component renders again when
 * that value changes.
 *
 * @example
 * const isSelected = useValue(() => state.selected === id)
 */
export function useValue<T>(source: (() => T) | { readonly value: T }): T {
	if (typeof source !== 'function' && !('value' in Object(source)))
		throw new TypeError('useValue: expected a getter, a signal, a derived value or a view')
	const store = useMemo(
		() => storeOf(derived(typeof source === 'function' ? source : () => source.value)),
		[source],
	)
	return useStore(store)
}
