/** A slot was put in at `index`, or taken out from there. Shared between consumers, so never changed. */
export interface Edit {
	readonly index: number
	readonly slot: number
	readonly isInsertion: boolean
	/** What an insertion brought. The slot may hold another item by the time this is read. */
	readonly item: unknown
}

/** Changing more items than this one by one, in a list of `size`, costs more than starting over. */
export function bulkLimit(size: number): number {
	return 48 + (size >> 5)
}

/** Changes that wait for one consumer. Past a limit it forgets them, and the consumer starts over. */
export class Feed<Change> {
	/** Absent until the first `take`, and after an overflow. */
	private changes: Change[] | undefined = undefined
	private room = 0

	push(change: Change, load: number): void {
		this.room -= load
		if (this.room < 0) this.forget()
		else this.changes?.push(change)
	}

	/** Sets how much may wait from now on. */
	allow(limit: number): void {
		this.room = limit
	}

	forget(): void {
		this.changes = undefined
	}

	/** The changes since the last call, or nothing if they are not all known. */
	take(): Change[] | undefined {
		const { changes } = this
		if (changes?.length === 0) return NONE
		this.changes = []
		return changes
	}
}

/** The empty list that everyone shares, and nobody changes. */
export const NONE: never[] = []
