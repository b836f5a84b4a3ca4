import { onPatch, type Patch, signal, transaction } from 'lurcher'
import { messageOf } from '../api'
import type { Issue, IssueFields } from '../model'
import { db, history } from './db'
import { save } from './saving'
import { tellOtherTabs } from './tabs'

/** Why the last edit was taken back. */
export const refusal = signal<string>()

// Only what `commit` writes is sent anywhere, so neither a poll nor another tab's edit echoes.
let recording: Patch[] | undefined
onPatch(db.issues, (patches) => recording?.push(...patches))

/** Shows a write at once, saves it, and takes it back if that fails. Tells whether it stood. */
async function commit(write: () => void): Promise<boolean> {
	const patches: Patch[] = []
	recording = patches
	const { rollback } = transaction(write)
	recording = undefined
	if (patches.length === 0) return true

	refusal.value = undefined
	try {
		await save(patches)
	} catch (error) {
		rollback()
		refusal.value = messageOf(error)
		return false
	}
	tellOtherTabs(patches)
	return true
}

export const edit = (issue: Issue, fields: Partial<IssueFields>): Promise<boolean> =>
	commit(() => Object.assign(issue, fields))

export const undo = (): Promise<boolean> => commit(history.undo)
export const redo = (): Promise<boolean> => commit(history.redo)
