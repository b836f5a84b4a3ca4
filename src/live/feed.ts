/** At `index`, `removed` gave way to `added`. Shared between consumers, so never changed. */
export interface Splice {
	readonly index: number
	readonly removed: readonly unknown[]
	readonly added: readonly unknown[]
}

/** Changing more items than this, in a list of `size`, costs more than starting over. */
export function bulkLimit(size: number): number {
	return 32 + (size >> 2)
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

	forget(): void {
		this.changes = undefined
	}

	/** The changes since the last call, or nothing if they are not all known. */
	take(limit: number): Change[] | undefined {
		const { changes } = this
		this.room = limit
		if (changes?.length === 0) return NONE
		this.changes = []
		return changes
	}
}

/** The empty list that everyone shares, and nobody changes. */
export const NONE: never[] = []

export function loadOf({ removed, added }: Splice): number {
	return removed.length + added.length
}
