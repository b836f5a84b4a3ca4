import { CountedTree, sizeBefore, type TreeNode } from './counted-tree'

/** A counted tree whose items know their leaf, so an item's position is found in O(log n) too. */
export abstract class PlacedTree<T> extends CountedTree<T> {
	protected abstract leafOf(item: T): TreeNode<T>

	protected weightOf(_item: T): number {
		return 0
	}

	indexOf(item: T): number {
		let node = this.leafOf(item)
		let index = node.content.indexOf(item)
		for (; node.parent; node = node.parent) index += sizeBefore(node)
		return index
	}

	/** The sum of the weights ahead of `item`. */
	weightBefore(item: T): number {
		let node = this.leafOf(item)
		let weight = 0
		for (let slot = 0; node.content[slot] !== item; slot++)
			weight += this.weightOf(node.content[slot] as T)
		for (; node.parent; node = node.parent)
			for (let slot = 0; slot < node.slot; slot++)
				weight += (node.parent.content[slot] as TreeNode<T>).weight
		return weight
	}

	/** To be called when the weight of `item` has grown by `growth`. */
	reweigh(item: T, growth: number): void {
		this.adjust(this.leafOf(item), 0, growth)
	}

	/** Negative if `a` comes before `b`. Quicker than comparing their indexes. */
	compareOrder(a: T, b: T): number {
		let left = this.leafOf(a)
		let right = this.leafOf(b)
		if (left === right) return left.content.indexOf(a) - left.content.indexOf(b)
		while (left.parent !== right.parent) {
			left = left.parent as TreeNode<T>
			right = right.parent as TreeNode<T>
		}
		return left.slot - right.slot
	}

	remove(item: T): void {
		const leaf = this.leafOf(item)
		this.removeFrom(leaf, leaf.content.indexOf(item), this.weightOf(item))
	}

	override removeAt(index: number): T {
		const item = this.at(index)
		this.remove(item)
		return item
	}

	replace(item: T, successor: T): void {
		const leaf = this.leafOf(item)
		leaf.content[leaf.content.indexOf(item)] = successor
		this.adjust(leaf, 0, this.place(successor, leaf) - this.weightOf(item))
	}
}

/** A placed tree of items that are in no other, and have no weight. */
export class Sequence<T extends { leaf: TreeNode<T> | undefined }> extends PlacedTree<T> {
	protected override place(item: T, leaf: TreeNode<T>): number {
		item.leaf = leaf
		return 0
	}

	protected leafOf(item: T): TreeNode<T> {
		return item.leaf as TreeNode<T>
	}
}
