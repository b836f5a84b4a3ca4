import { context } from '../reactive/graph/context'
import { DerivedNode } from '../reactive/graph/derived'

/** Returns `getter()`, and wakes the current reader only when that result changes. */
export function select<T>(getter: () => T): T {
	return context.reader ? new DerivedNode(getter).value : getter()
}
