import type { SpliceChange } from '../../reactive/internal'
import type { Mark } from './mark'

/** Past this many items, a changed stretch is not mended: the list is read anew. */
const LONGEST_STRETCH = 1024

/**
 * What the snapshot of a long list with no holes was made from. The next one is then a block copy,
 * with only the changed items looked at.
 */
export class Mirror {
	/** How many items at either end no write has touched since. */
	private head: number
	private tail: number

	constructor(
		/** The same as the snapshot, but engines copy an array that is not frozen far quicker. */
		readonly items: unknown[],
		readonly marks: (Mark | undefined)[],
	) {
		this.head = this.tail = items.length
	}

	/** `length` is that of the list after the change. */
	note({ index, added }: SpliceChange, length: number): void {
		this.head = Math.min(this.head, index)
		this.tail = Math.min(this.tail, length - index - added.length)
	}

	/** The indexes of `list` that may differ from the mirror, if they are few and none is a hole. */
	changedIndexes(list: unknown[], suspects: Mark[]): number[] | undefined {
		const { items, marks, head } = this
		const tail = this.tailOf(list.length)
		if (list.length - tail - head > LONGEST_STRETCH) return
		const indexes: number[] = []
		for (let index = head; index < list.length - tail; index++)
			if (index in list) indexes.push(index)
			else return
		for (const mark of suspects)
			for (let at = marks.indexOf(mark); at >= 0; at = marks.indexOf(mark, at + 1))
				if (at < head) indexes.push(at)
				else if (at >= items.length - tail) indexes.push(at + list.length - items.length)
		return indexes
	}

	/** Moves the untouched items to where they are in a list of `length`. The others are to be set. */
	realign(length: number): void {
		const { items, marks, head } = this
		const growth = length - items.length
		if (growth)
			for (const column of [items, marks] as unknown[][])
				column.splice(head, Math.max(-growth, 0), ...new Array(Math.max(growth, 0)))
		this.head = this.tail = length
	}

	private tailOf(length: number): number {
		return Math.min(this.tail, Math.min(this.items.length, length) - this.head)
	}
}
