/** The pairs of objects that a walk over two structures has met, so that a cycle ends it. */
export type Pairs = Map<object, Set<object>>

/** Records the pair, and tells whether it is new. */
export function visitPair(pairs: Pairs, x: object, y: object): boolean {
	const partners = pairs.get(x)
	if (partners?.has(y)) return false
	if (partners) partners.add(y)
	else pairs.set(x, new Set([y]))
	return true
}
