// Fast Refresh remounts a component whose hooks were edited. It knows the hooks of a function that
// was declared apart, but not that they run in the wrapper which `observer` made of it.

import { createElement, type FunctionComponent, useState } from 'react'

export type Render = (props: object, ref?: unknown) => ReturnType<FunctionComponent>

/** Fast Refresh works through the hook of the developer tools, on React's development build. */
export function mayRefresh(): boolean {
	return '__REACT_DEVTOOLS_GLOBAL_HOOK__' in globalThis && Object.isFrozen(createElement('i'))
}

/** The hooks whose insides no edit can change. */
const FIXED_HOOK =
	/^use(State|Reducer|Ref|Memo|Callback|Context|Id|(Layout|Insertion)?Effect|EffectEvent|ImperativeHandle|Transition|DeferredValue|SyncExternalStore|ActionState|Optimistic|DebugValue|Value|Snapshot)$/

/** Equal for two functions only if they surely call the same hooks. */
function hooksOf(render: Render): string | Render {
	const source = Function.prototype.toString.call(render)
	const hooks = source.match(/\buse[A-Z0-9]\w*/g) ?? []
	// Hermes and bound functions keep no source.
	const isKnown = !/\[(bytecode|native code)]/.test(source)
	return isKnown && hooks.every((hook) => FIXED_HOOK.test(hook)) ? hooks.join() : render
}

const ARGUMENTS = 'lurcher.arguments'

/**
 * A component that renders itself as its child, and there runs `tracked`. Fast Refresh swaps the
 * code of both, and the parent gives the child a new key if the hooks of `render` may differ.
 */
export function refreshable(tracked: Render, render: Render): Render {
	const hooks = hooksOf(render)
	return function Refreshable(...args: Parameters<Render>): ReturnType<Render> {
		const given = (args[0] as { [ARGUMENTS]?: Parameters<Render> })[ARGUMENTS]
		if (given) return tracked(...given)
		const [mounted, setMounted] = useState({ hooks, key: 0 })
		if (mounted.hooks !== hooks) setMounted({ hooks, key: mounted.key + 1 })
		return createElement<object>(Refreshable, { key: mounted.key, [ARGUMENTS]: args } as object)
	}
}
