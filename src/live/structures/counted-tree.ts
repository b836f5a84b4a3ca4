const MAX_WIDTH = 64
const MIN_WIDTH = 16
/** A tree built at once leaves room for insertions. */
const BUILD_WIDTH = 48

/** A leaf holds items, and any other node holds nodes. All leaves are at one depth. */
export class TreeNode<T> {
	parent: TreeNode<T> | undefined = undefined
	/** The position among the parent's children. */
	slot = 0
	/** How many items are below. */
	size = 0
	/** The sum of their weights. */
	weight = 0
	/** The first of them, so that a search need not descend to find it. */
	first: T | undefined = undefined
	readonly tree: CountedTree<T>
	readonly isLeaf: boolean
	content: (T | TreeNode<T>)[]

	constructor(tree: CountedTree<T>, isLeaf: boolean, content: (T | TreeNode<T>)[]) {
		this.tree = tree
		this.isLeaf = isLeaf
		this.content = content
	}
}

/** A list kept in a B-tree that counts, so any position is reached or changed in O(log n). */
export class CountedTree<T> {
	root: TreeNode<T> = new TreeNode<T>(this, true, [])
	/** Where in its leaf the last `descend` ended. */
	private offset = 0

	get size(): number {
		return this.root.size
	}

	/** Tells `item` which leaf it is in. Returns its weight. */
	protected place(_item: T, _leaf: TreeNode<T>): number {
		return 0
	}

	at(index: number): T {
		return this.descend(index).content[this.offset] as T
	}

	insert(index: number, item: T): void {
		const leaf = this.descend(index)
		this.insertInto(leaf, this.offset, item)
	}

	/** Inserts `item` in a sorted tree, after all that do not come after it. Returns its index. */
	insertSorted(item: T, compare: (a: T, b: T) => number): number {
		let index = 0
		for (let node = this.root; ; ) {
			const { content, isLeaf } = node
			let low = isLeaf ? 0 : 1
			let high = content.length
			while (low < high) {
				const middle = (low + high) >> 1
				const other = isLeaf ? content[middle] : (content[middle] as TreeNode<T>).first
				if (compare(item, other as T) < 0) high = middle
				else low = middle + 1
			}
			if (isLeaf) {
				this.insertInto(node, low, item)
				return index + low
			}
			node = content[low - 1] as TreeNode<T>
			index += sizeBefore(node)
		}
	}

	removeAt(index: number): T {
		const leaf = this.descend(index)
		return this.removeFrom(leaf, this.offset, 0)
	}

	slice(start = 0, end = this.size): T[] {
		const items: T[] = []
		while (start + items.length < end) {
			const { content } = this.descend(start + items.length)
			const stop = Math.min(content.length, this.offset + end - start - items.length)
			for (let offset = this.offset; offset < stop; offset++) items.push(content[offset] as T)
		}
		return items
	}

	/** Replaces the whole content in O(n). */
	reset(items: readonly T[]): void {
		let level: readonly (T | TreeNode<T>)[] = items
		let isLeaf = true
		do {
			const count = Math.ceil(level.length / BUILD_WIDTH) || 1
			const nodes: TreeNode<T>[] = []
			const bound = (part: number): number => Math.floor((part * level.length) / count)
			for (let part = 0; part < count; part++)
				nodes.push(
					this.recount(new TreeNode(this, isLeaf, level.slice(bound(part), bound(part + 1)))),
				)
			level = nodes
			isLeaf = false
		} while (level.length > 1)
		this.root = level[0] as TreeNode<T>
	}

	private descend(index: number): TreeNode<T> {
		let node = this.root
		let offset = index
		while (!node.isLeaf) {
			const children = node.content as TreeNode<T>[]
			// Counting from the nearer end halves the scan, and makes appending quick.
			if (offset * 2 < node.size) {
				let slot = 0
				while (offset >= children[slot].size) offset -= children[slot++].size
				node = children[slot]
			} else {
				let slot = children.length - 1
				offset -= node.size - children[slot].size
				while (offset < 0) offset += children[--slot].size
				node = children[slot]
			}
		}
		this.offset = offset
		return node
	}

	private insertInto(leaf: TreeNode<T>, offset: number, item: T): void {
		leaf.content.splice(offset, 0, item)
		this.adjust(leaf, 1, this.place(item, leaf))
		this.splitIfWide(leaf)
	}

	protected removeFrom(leaf: TreeNode<T>, offset: number, weight: number): T {
		const [item] = leaf.content.splice(offset, 1)
		this.adjust(leaf, -1, -weight)
		this.mergeIfNarrow(leaf)
		return item as T
	}

	/** Carries a change in a leaf up to the root. */
	protected adjust(leaf: TreeNode<T>, size: number, weight: number): void {
		let first = leaf.content[0] as T
		for (let node: TreeNode<T> | undefined = leaf; node; node = node.parent) {
			if (node !== leaf) first = (node.content[0] as TreeNode<T>).first as T
			node.size += size
			node.weight += weight
			node.first = first
		}
	}

	/** Makes a node and its content agree, after the content was rearranged. */
	private recount(node: TreeNode<T>): TreeNode<T> {
		const { content } = node
		node.weight = 0
		if (node.isLeaf) {
			node.size = content.length
			node.first = content[0] as T
			for (const item of content) node.weight += this.place(item as T, node)
			return node
		}
		node.size = 0
		node.first = (content[0] as TreeNode<T>).first
		for (let slot = 0; slot < content.length; slot++) {
			const child = content[slot] as TreeNode<T>
			child.parent = node
			child.slot = slot
			node.size += child.size
			node.weight += child.weight
		}
		return node
	}

	private splitIfWide(node: TreeNode<T>): void {
		if (node.content.length <= MAX_WIDTH) return
		const upper = new TreeNode(this, node.isLeaf, node.content.splice(node.content.length >> 1))
		this.recount(node)
		this.recount(upper)
		const { parent } = node
		if (parent) {
			parent.content.splice(node.slot + 1, 0, upper)
			this.splitIfWide(this.recount(parent))
		} else this.root = this.recount(new TreeNode<T>(this, false, [node, upper]))
	}

	private mergeIfNarrow(node: TreeNode<T>): void {
		const { parent } = node
		if (!parent) {
			if (node.isLeaf || node.content.length > 1) return
			this.root = node.content[0] as TreeNode<T>
			this.root.parent = undefined
		} else if (node.content.length < MIN_WIDTH) {
			const slot = Math.max(node.slot, 1)
			const [upper] = parent.content.splice(slot, 1) as TreeNode<T>[]
			const lower = parent.content[slot - 1] as TreeNode<T>
			lower.content = lower.content.concat(upper.content)
			this.recount(lower)
			this.recount(parent)
			this.splitIfWide(lower)
			this.mergeIfNarrow(parent)
		}
	}
}

/** How many items the earlier children of the same parent hold. */
export function sizeBefore<T>(node: TreeNode<T>): number {
	const parent = node.parent as TreeNode<T>
	const siblings = parent.content as TreeNode<T>[]
	if (node.slot * 2 < siblings.length) {
		let size = 0
		for (let slot = 0; slot < node.slot; slot++) size += siblings[slot].size
		return size
	}
	let size = parent.size
	for (let slot = node.slot; slot < siblings.length; slot++) size -= siblings[slot].size
	return size
}
