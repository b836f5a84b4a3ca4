import { derived } from '../../reactive'
import { isTracking } from '../../reactive/internal'

/** Returns `getter()`, and wakes the current reader only when that result changes. */
export function select<T>(getter: () => T): T {
	return isTracking() ? derived(getter).value : getter()
}
