import {
	type ForwardRefRenderFunction,
	type FunctionComponent,
	forwardRef,
	memo,
	type NamedExoticComponent,
} from 'react'
import { Reads } from '../reactive/internal'
import { renamed } from '../shared/constructors'
import { warnIfCompiled } from './compiler'
import { mayRefresh, type Render, refreshable } from './fast-refresh'
import { observers, plainOutput } from './output'
import { storeOf, useStore } from './store'

function tracked(render: Render, nameOf: () => string): Render {
	// A getter, since `displayName` may be assigned after `observer` returns.
	const label = Object.defineProperty(() => {}, 'name', { get: nameOf })
	return function useTrackedRender(...args: Parameters<Render>): ReturnType<Render> {
		// Each render has its own, so one that is abandoned cannot disturb the one on screen.
		const reads = new Reads(label)
		useStore(storeOf(reads))
		return reads.record(() => plainOutput(render(...args)) as ReturnType<Render>)
	}
}

/**
 * Makes a function component render again when something it read while rendering changes, or
 * something it gave React to show. The result is memoised on its props.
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
	const { $$typeof, render: forwarded, ...statics } = { ...component } as Record<string, unknown>
	const forwardsRef = $$typeof === Symbol.for('react.forward_ref')
	const render = (forwardsRef ? forwarded : component) as Render
	if (typeof render !== 'function' || render.prototype?.isReactComponent)
		throw new TypeError('observer: expected a function component, not a class or a memo')
	const name = (component as FunctionComponent).displayName || render.name
	warnIfCompiled(render, name)

	let inner = tracked(render, () => result.displayName || name || 'observer')
	// A function with no name was written in the call, where Fast Refresh sees to it.
	if ((render.name || forwardsRef) && mayRefresh()) inner = refreshable(inner, render)
	renamed(inner, name)
	const result: NamedExoticComponent = Object.assign(
		memo(forwardsRef ? forwardRef(inner as ForwardRefRenderFunction<unknown>) : inner),
		statics,
	)
	observers.add(result)
	return result
}
