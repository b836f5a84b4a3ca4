import {
	type ForwardRefRenderFunction,
	type FunctionComponent,
	forwardRef,
	memo,
	type NamedExoticComponent,
	useMemo,
	useSyncExternalStore,
} from 'react'
import { renamed } from './constructors'
import { runOwned } from './reactive/graph/context'
import { DerivedNode } from './reactive/graph/derived'
import { effect, resume } from './reactive/graph/effect'
import { beginRun } from './reactive/graph/links'
import { same } from './reactive/graph/node'

/**
 * A derived value in the form that React takes. Until React subscribes, which it does on commit,
 * the value is detached: nothing holds it, and it is checked against its sources when read.
 * React may call from inside any effect, which must neither track nor own what happens here.
 */
interface Store<T> {
	subscribe(notify: () => void): () => void
	read(): T
}

function storeOf<T>(node: DerivedNode<T>): Store<T> {
	let lastRead: unknown
	const follow = (notify: () => void): void => {
		try {
			void node.value
		} catch {
			// React reads it again, and gives the error to a boundary.
		}
		if (!same(node.latest, lastRead)) runOwned(undefined, notify)
	}
	return {
		subscribe: (notify) => runOwned(undefined, () => effect(() => follow(notify))),
		read(): T {
			try {
				return runOwned(undefined, () => node.value)
			} finally {
				lastRead = node.latest
			}
		},
	}
}

function useStore<T>({ subscribe, read }: Store<T>): T {
	return useSyncExternalStore(subscribe, read, read)
}

/**
 * What one render read. Only React may render again, so a change just gives this a new value.
 * Each render has its own, and one that is abandoned cannot disturb the one on screen.
 */
class Reads extends DerivedNode<unknown> {
	record<T>(render: () => T): T {
		return runOwned(undefined, () => {
			beginRun(this)
			return resume.call(this, render) as T
		})
	}

	/** The sources stay, so that a change still arrives while the next render is suspended. */
	override refresh(): void {
		for (let link = this.nextSource; link; link = link.nextSource) link.seen = link.source.latest
		this.latest = {}
	}
}

type Render = (props: object, ref?: unknown) => ReturnType<FunctionComponent>

function tracked(render: Render, name: string | undefined): Render {
	function useTrackedRender(...args: Parameters<Render>): ReturnType<Render> {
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
		() => storeOf(new DerivedNode(typeof source === 'function' ? source : () => source.value)),
		[source],
	)
	return useStore(store)
}
