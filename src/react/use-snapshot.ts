import { useMemo } from 'react'
import { type Snapshot, snapshot } from '../changes'
import { derived } from '../reactive'
import { storeOf, useStore } from './store'

/**
 * An immutable plain copy of `state`. The component renders again when anything in it changes, and
 * the parts that did not keep their identity.
 *
 * @example
 * const { rows } = useSnapshot(state)
 */
export function useSnapshot<T>(state: T): Snapshot<T> {
	if (typeof state === 'function')
		throw new TypeError('useSnapshot: expected state, not a function: for a getter, use useValue')
	const store = useMemo(() => {
		const node = derived(() => snapshot(state))
		return storeOf(node, 'useSnapshot')
	}, [state])
	return useStore(store)
}
