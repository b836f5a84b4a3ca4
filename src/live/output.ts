import { same } from '../shared/same'
import { cancelOut } from './cancel-out'
import { CountedTree } from './counted-tree'
import { bulkLimit, type Feed, loadOf, NONE, type Splice } from './feed'

/** How many items two lists share at the front, and how many of the others at the back. */
export function commonEnds<Old>(
	old: readonly Old[],
	next: readonly unknown[],
	itemOf: (old: Old) => unknown = (item) => item,
): [front: number, back: number] {
	const shorter = Math.min(old.length, next.length)
	let front = 0
	while (front < shorter && same(itemOf(old[front]), next[front])) front++
	let back = 0
	while (
		back < shorter - front &&
		same(itemOf(old[old.length - 1 - back]), next[next.length - 1 - back])
	)
		back++
	return [front, back]
}

function spliceTree(
	tree: CountedTree<unknown>,
	index: number,
	count: number,
	added: readonly unknown[],
): readonly unknown[] {
	if (count + added.length > bulkLimit(tree.size)) {
		const removed = tree.slice(index, index + count)
		tree.reset(tree.slice(0, index).concat(added, tree.slice(index + count)))
		return removed
	}
	const removed: unknown[] = count ? new Array(count) : NONE
	for (let offset = 0; offset < count; offset++) removed[offset] = tree.removeAt(index)
	for (let offset = 0; offset < added.length; offset++) tree.insert(index + offset, added[offset])
	return removed
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
	return a.length === b.length && a.every((item, index) => same(item, b[index]))
}

/** The items of a view, and the way their changes reach the stages and observers downstream. */
export class Output {
	readonly items = new CountedTree<unknown>()
	readonly feeds = new Set<Feed<Splice>>()
	/** Grows when the items come to differ. */
	version = 0
	private pending: Splice[] = []
	private array: readonly unknown[] | undefined = undefined

	toArray(): readonly unknown[] {
		this.array ??= Object.freeze(this.items.slice())
		return this.array
	}

	/** Returns the items that were removed. */
	splice(index: number, count: number, added: readonly unknown[]): readonly unknown[] {
		if (!count && !added.length) return NONE
		const removed = spliceTree(this.items, index, count, added)
		const last = this.pending.at(-1)
		let splice: Splice = { index, removed, added }
		// Taking out and putting in at one place is a replacement, and often by the same.
		if (!count && last?.index === index && !last.added.length) {
			this.pending.pop()
			splice = { index, removed: last.removed, added }
		}
		if (!sameItems(splice.removed, added)) this.pending.push(splice)
		return removed
	}

	replaceAll(next: readonly unknown[]): void {
		const [front, back] = commonEnds(this.items.slice(), next)
		this.splice(front, this.items.size - front - back, next.slice(front, next.length - back))
	}

	/** Passes on the splices since the last call, unless they cancel out. */
	publish(): void {
		const { pending } = this
		if (!pending.length) return
		this.pending = []
		if (pending.length > 1 && cancelOut(pending, this.items)) return
		this.version++
		this.array = undefined
		for (const feed of this.feeds) for (const splice of pending) feed.push(splice, loadOf(splice))
	}

	clear(): void {
		this.items.reset(NONE)
		this.array = undefined
		this.pending = []
	}
}
