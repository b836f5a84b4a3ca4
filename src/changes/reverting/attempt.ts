import { batch } from '../../reactive/internal'
import { takeBack } from './take-back'
import { recordWrites, type Write } from './write'

/** `isAsBefore` is false if taking the writes back left a trace, such as a key that now comes last. */
type Forget = (isAsBefore: boolean) => void

/** What was registered since the outermost attempt began. */
const forgetters: Forget[] = []
let depth = 0

export function isAttempting(): boolean {
	return depth > 0
}

/** Inside an attempt: has `forget` called should it fail, once its writes are undone, and latest first. */
export function onFailure(forget: Forget): void {
	if (depth > 0) forgetters.push(forget)
}

function deletesKey({ mutation }: Write): boolean {
	return mutation.changes[0]?.type === 'del'
}

/** Runs `fn` as one batch, all or nothing. Its writes are added to `writes`. */
export function attempt<T>(fn: () => T, writes: Write[] = []): T {
	return batch(() => {
		const start = forgetters.length
		let hasAllWrites = true
		depth++
		try {
			return recordWrites(writes, fn, () => {
				hasAllWrites = false
			})
		} catch (error) {
			const isAsBefore = !takeBack(writes).length && hasAllWrites && !writes.some(deletesKey)
			for (const forget of forgetters.splice(start).reverse()) forget(isAsBefore)
			throw error
		} finally {
			if (!--depth) forgetters.length = 0
		}
	})
}
