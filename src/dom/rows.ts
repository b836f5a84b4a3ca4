import type { TreeNode } from '../live/structures/counted-tree'
import { Sequence } from '../live/structures/placed-tree'
import { focusedChild, moveChild, rememberFocus } from './focus'
import { type Run, runsThatStay, toRuns } from './moves'

/** The nodes of one item. There is at least one, to mark the row's place. */
export class Row {
	readonly nodes: readonly ChildNode[]
	leaf: TreeNode<Row> | undefined = undefined
	shown = false

	constructor(fragment: DocumentFragment) {
		if (!fragment.firstChild) fragment.append(fragment.ownerDocument.createComment(''))
		this.nodes = Array.from(fragment.childNodes)
	}
}

export interface RowSplice {
	readonly index: number
	readonly removed: readonly Row[]
	readonly added: readonly Row[]
}

/** The rows on the page. A node that other code has taken out of the list is left where it is. */
export class Rows {
	private readonly order = new Sequence<Row>()
	private readonly list: Element
	/** Keeps the rows ahead of whatever is appended to the list later. */
	private readonly end: Comment

	constructor(list: Element) {
		this.list = list
		this.end = list.appendChild(list.ownerDocument.createComment(''))
	}

	/** Makes the net change of `splices` with the fewest moves, in O(log n) for each row they name. */
	apply(splices: readonly RowSplice[]): void {
		const { order, list } = this
		const former = new Map<Row, number>()
		for (const { removed } of splices)
			for (const row of removed) if (row.shown) former.set(row, order.indexOf(row))
		const arrivals = this.reorder(splices)
		const placed = Array.from(arrivals, (row) => ({
			from: former.get(row) ?? -1,
			to: order.indexOf(row),
			length: 1,
		})).sort((a, b) => a.to - b.to)
		const vacated = [...former.values()].sort((a, b) => a - b)
		const runs = toRuns(vacated, placed, order.size)

		const focused = focusedChild(list) as ChildNode | undefined
		const restoreFocus = focused && rememberFocus(list)
		// Half a row decides a tie in favour of the focus, and never costs a move.
		const staying = runsThatStay(runs, ({ to, length }) =>
			focused && length === 1 && order.at(to).nodes.includes(focused) ? 1.5 : length,
		)
		for (const row of former.keys()) if (!arrivals.has(row)) this.remove(row)
		this.arrange(runs, staying)
		restoreFocus?.()
	}

	release(): void {
		this.end.remove()
		this.order.reset([])
	}

	/** Returns the rows that the splices put in and left there. */
	private reorder(splices: readonly RowSplice[]): Set<Row> {
		const arrivals = new Set<Row>()
		for (const { index, removed, added } of splices) {
			for (let count = removed.length; count--; ) arrivals.delete(this.order.removeAt(index))
			for (const [offset, row] of added.entries()) {
				this.order.insert(index + offset, row)
				arrivals.add(row)
			}
		}
		return arrivals
	}

	private remove(row: Row): void {
		row.shown = false
		for (const node of row.nodes) if (node.parentNode === this.list) node.remove()
	}

	/** Front to back, as a parser would: a `select` chooses the first option that it is given. */
	private arrange(runs: readonly Run[], staying: ReadonlySet<Run>): void {
		let start = 0
		for (const run of runs) {
			if (!staying.has(run)) continue
			if (start < run.to) this.put(start, run.to)
			start = run.to + run.length
		}
		if (start < this.order.size) this.put(start, this.order.size)
	}

	/** Puts the rows from `start` ahead of the one at `end`, which stays. */
	private put(start: number, end: number): void {
		const { list } = this
		const anchor = this.firstNodeFrom(end)
		for (const row of this.order.slice(start, end)) {
			for (const node of row.nodes)
				if (!row.shown) list.insertBefore(node, anchor)
				else if (node.parentNode === list) moveChild(list, node, anchor)
			row.shown = true
		}
	}

	private firstNodeFrom(start: number): Node | null {
		const inList = (node: Node): boolean => node.parentNode === this.list
		for (let index = start; index < this.order.size; index++) {
			const node = this.order.at(index).nodes.find(inList)
			if (node) return node
		}
		return inList(this.end) ? this.end : null
	}
}
