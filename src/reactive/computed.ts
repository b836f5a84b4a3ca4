import { type Decorator, decorator } from '../decorator'
import { expectFunction } from '../shared/expect-function'
import { DerivedNode } from './graph/derived'
import { type DependencyFunction, resume } from './graph/effect'
import type { StateRecord } from './state/record'
import { findRecord } from './state/registry'

/** A derived value whose getter receives `dep`. */
export function derivedWithDep<T>(getter: (dep: DependencyFunction) => T): DerivedNode<T> {
	const node: DerivedNode<T> = new DerivedNode(() => getter(dep))
	const dep = resume.bind(node) as DependencyFunction
	return node
}

const byGetter = /* @__PURE__ */ new WeakMap<object, DerivedNode<unknown>>()

/**
 * Returns the result of `getter`, cached by the function's identity until something it read
 * changes. On a class getter, does so per instance.
 */
export const computed: Decorator<{
	getter(): void
	default<T>(getter: (dep: DependencyFunction) => T): T
}> = /* @__PURE__ */ decorator({
	getter(original: () => unknown): () => unknown {
		const byInstance = new WeakMap<object, DerivedNode<unknown>>()
		return function (this: object): unknown {
			const record = findRecord<StateRecord>(this)
			// What was cached during construction was read before the fields were tracked.
			const key = record ? (record.extras.fields ?? record) : this
			let node = byInstance.get(key)
			if (!node) {
				node = new DerivedNode(original.bind(record?.proxy ?? this))
				byInstance.set(key, node)
			}
			return node.value
		}
	},
	default<T>(getter: (dep: DependencyFunction) => T): T {
		expectFunction('computed', getter)
		let node = byGetter.get(getter)
		if (!node) {
			node = derivedWithDep(getter)
			byGetter.set(getter, node)
		}
		return node.value as T
	},
})
