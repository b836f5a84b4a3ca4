import { effect, reconcile, resource, signal, watch } from 'lurcher'
import { fetchData, messageOf } from '../api'
import { db, history } from './db'
import { unsaved } from './saving'

const INTERVAL = 5000

/**
 * A reply from before an edit would overwrite it. So while one is unsaved the params are
 * `undefined`, which aborts a load under way. When they come back, it loads again.
 */
export const feed = resource(
	() => unsaved.value === 0 || undefined,
	(_, { signal }) => fetchData(signal),
)

/** Why the last poll failed. Unlike `feed.error`, it stays while the next one is tried. */
export const outage = signal<string>()

export function startPolling(): void {
	watch(feed, (data) => data && history.ignore(() => reconcile(db, data)))
	effect(() => {
		if (!feed.loading) outage.value = feed.error ? messageOf(feed.error) : undefined
	})
	setInterval(() => {
		if (!feed.loading && !document.hidden) feed.reload()
	}, INTERVAL)
}
