import { context, currentOwner } from './context'
import { EffectNode } from './effect'
import { DERIVED, type DerivedReader, type Reader } from './node'

export interface MadeEffect {
	/** What it runs, unless that is hidden, as a watcher's getter is. */
	body: unknown
	/** It has read nothing that could wake it. */
	idle: boolean
}

function isIdle(reader: Reader): boolean {
	for (let link = reader.nextSource; link; link = link.nextSource)
		if (!(link.source.flags & DERIVED) || (link.source as DerivedReader).nextSource) return false
	return true
}

function describe(effects: EffectNode[]): MadeEffect[] {
	return effects.flatMap((effect) =>
		effect.fn
			? { body: effect.constructor === EffectNode && effect.fn, idle: isIdle(effect) }
			: describe([...(effect.children ?? [])] as EffectNode[]),
	)
}

/** Returns what `make` does, and tells `report` of the effects made meanwhile, if there are any. */
export function noticeEffects<T>(
	make: () => T,
	report: (effects: MadeEffect[], result: T) => void,
): T {
	const outer = currentOwner()
	const owner = outer ?? new EffectNode()
	const earlier = owner.children?.size ?? 0
	let made: EffectNode[] = []
	let result: T
	if (!outer) context.owner = owner
	try {
		result = make()
	} finally {
		if ((owner.children?.size ?? 0) > earlier)
			made = [...(owner.children ?? [])]
				.slice(earlier)
				.filter((child) => child instanceof EffectNode)
		if (!outer) {
			context.owner = undefined
			for (const effect of made) effect.parent = undefined
		}
	}
	if (made.length) report(describe(made), result)
	return result
}
