import { applyPatch, type Patch } from 'lurcher'
import { db, history } from './db'
import { feed } from './polling'
import { unsaved } from './saving'

const channel = new BroadcastChannel('tracker')

/** For edits that the server has accepted, so no other tab has to take one back. */
export function tellOtherTabs(patches: Patch[]): void {
	channel.postMessage(patches)
}

export function followOtherTabs(): void {
	channel.onmessage = ({ data }: MessageEvent<Patch[]>) => {
		// A tab that is starting or saving gets the edit with its next load.
		if (feed.value && unsaved.value === 0) history.ignore(() => applyPatch(db.issues, data))
		// A load under way may be older than the edit.
		if (feed.loading) feed.reload()
	}
}
