import { expectFunction } from '../../shared/expect-function'
import { context } from './context'
import { currentWriter, EffectNode } from './effect'
import { beginRun, track } from './links'
import { DERIVED, type DerivedReader, DIRTY, type Link, RUNNING, STALE } from './node'
import { reactiveOptions } from './options'
import { beginCheck, checkSources } from './propagation'

/**
 * Watches a derived value without evaluating it. The callback is the cleanup, so it also runs when
 * a read gets there first: a new evaluation stops the children of the last one.
 */
class Invalidation extends EffectNode {
	protected override check(): void {
		const node = this.nextSource?.source as DerivedReader
		beginCheck(node)
		checkSources(node)
		node.flags &= ~RUNNING
		if (node.flags & DIRTY) this.dispose()
	}

	/** Even after a loop, it is not for this watcher to evaluate the getter. */
	override refreshSources(): void {}
}

/** Inside a computed or derived getter: has `callback` run once, when that result goes stale. */
export function invalidateComputed(callback: () => void, warn = true): void {
	expectFunction('invalidateComputed', callback)
	const node = currentWriter() as DerivedReader | undefined
	if (!node || !(node.flags & DERIVED)) {
		if (warn) reactiveOptions.warn('invalidateComputed: called outside a computed getter')
		return
	}
	const watcher = new Invalidation(callback)
	watcher.cleanup = callback
	const outer = beginRun(watcher)
	const link = track(node) as Link
	context.reader = outer
	if (node.flags & STALE) watcher.wake(link)
}
