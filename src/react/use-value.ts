import { useMemo } from 'react'
import { derived } from '../reactive'
import { storeOf, useStore } from './store'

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
	const store = useMemo(() => {
		const getter = typeof source === 'function' ? source : undefined
		const node = derived(getter ?? (() => (source as { readonly value: T }).value))
		return storeOf(node, getter?.name ? `useValue(${getter.name})` : 'useValue')
	}, [source])
	return useStore(store)
}
