import type { Mutation } from '../../reactive/internal'

/** Properties, entries and the values of signals: their keys, by record or signal. */
export class PlaceSet {
	private readonly keys = new Map<object, Set<unknown>>()

	add(subject: object, key: unknown): void {
		this.keys.set(subject, (this.keys.get(subject) ?? new Set()).add(key))
	}

	has(subject: object, key: unknown): boolean {
		return !!this.keys.get(subject)?.has(key)
	}

	isWrittenBy({ subject, mutation }: { subject: object; mutation: Mutation }): boolean {
		return mutation.changes.some(
			(change) => change.type !== 'splice' && this.has(subject, change.key),
		)
	}
}
