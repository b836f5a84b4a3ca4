import { type Patch, signal, toJsonPatch } from 'lurcher'
import { patchIssues } from '../api'

/** How many edits the server has yet to answer. */
export const unsaved = signal(0)

let queue: Promise<unknown> = Promise.resolve()

/** Sends one edit at a time, so that an undo cannot overtake what it undoes. */
export async function save(patches: Patch[]): Promise<void> {
	const sent = queue.then(() => patchIssues(toJsonPatch(patches)))
	queue = sent.catch(() => {})
	unsaved.value++
	try {
		await sent
	} finally {
		unsaved.value--
	}
}
