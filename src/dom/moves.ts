/** Rows that are neighbours both before and after a change. */
export interface Run {
	/** The former position of the first, or -1 for a new row. */
	readonly from: number
	readonly to: number
	readonly length: number
}

/**
 * Cuts the new list, of `size` rows, into runs: one for each row that was put in, and those of
 * the untouched rows in between. `vacated` has the former positions of the rows that were taken
 * out, and `placed` the rows that were put in; both are in ascending order.
 */
export function toRuns(vacated: readonly number[], placed: readonly Run[], size: number): Run[] {
	const runs: Run[] = []
	let nextVacated = 0
	let nextPlaced = 0
	for (let from = 0, to = 0; to < size; ) {
		if (placed[nextPlaced]?.to === to) {
			runs.push(placed[nextPlaced++])
			to++
		} else if (vacated[nextVacated] === from) {
			nextVacated++
			from++
		} else {
			const length = Math.min(
				(placed[nextPlaced]?.to ?? size) - to,
				(vacated[nextVacated] ?? Infinity) - from,
			)
			runs.push({ from, to, length })
			from += length
			to += length
		}
	}
	return runs
}

interface Chain {
	readonly run: Run
	readonly weight: number
	readonly previous: Chain | undefined
}

/** The runs that need not move: the heaviest subsequence whose former positions increase. */
export function runsThatStay(runs: readonly Run[], weightOf: (run: Run) => number): Set<Run> {
	const old = runs.filter((run) => run.from >= 0)
	const ranks = new Map([...old].sort((a, b) => a.from - b.from).map((run, i) => [run, i + 1]))
	// A Fenwick tree over the ranks, of the heaviest chain that ends in each range.
	const heaviest = new Array<Chain | undefined>(old.length + 1)
	const heavier = (a?: Chain, b?: Chain): Chain | undefined =>
		(b?.weight ?? 0) > (a?.weight ?? 0) ? b : a
	const heaviestUpTo = (rank: number): Chain | undefined => {
		let best: Chain | undefined
		for (let slot = rank; slot > 0; slot -= slot & -slot) best = heavier(best, heaviest[slot])
		return best
	}
	for (const run of old) {
		const rank = ranks.get(run) as number
		const previous = heaviestUpTo(rank)
		const chain = { run, previous, weight: (previous?.weight ?? 0) + weightOf(run) }
		for (let slot = rank; slot <= old.length; slot += slot & -slot)
			heaviest[slot] = heavier(heaviest[slot], chain)
	}
	const staying = new Set<Run>()
	for (let chain = heaviestUpTo(old.length); chain; chain = chain.previous) staying.add(chain.run)
	return staying
}
