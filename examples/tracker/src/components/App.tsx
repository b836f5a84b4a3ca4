import { observer } from 'lurcher/react'
import { history } from '../state/db'
import { redo, refusal, undo } from '../state/edits'
import { feed, outage } from '../state/polling'
import { query, refine } from '../state/query'
import { unsaved } from '../state/saving'
import { FilterBar, TitleBar } from '../ui/Bars'
import { IconButton } from '../ui/Icon'
import { Layout } from '../ui/Layout'
import { Detail } from './Detail'
import { IssueList } from './IssueList'
import { Sidebar } from './Sidebar'

function syncState() {
	if (unsaved.value > 0) return 'saving'
	if (outage.value) return 'offline'
	return feed.value ? 'saved' : 'loading'
}

const Title = observer(() => (
	<TitleBar
		sync={syncState()}
		canUndo={history.canUndo}
		canRedo={history.canRedo}
		onUndo={undo}
		onRedo={redo}
		onRefresh={feed.reload}
	/>
))

const Filters = observer(() => (
	<FilterBar
		search={query.search}
		status={query.status}
		priority={query.priority}
		onChange={refine}
	/>
))

const Refusal = observer(
	() =>
		refusal.value && (
			<div className="toast" role="alert">
				<p>
					<strong>Your change was taken back.</strong> {refusal.value}
				</p>
				<IconButton icon="close" label="Dismiss" onClick={() => (refusal.value = undefined)} />
			</div>
		),
)

export function App() {
	return (
		<Layout sidebar={<Sidebar />} detail={<Detail />}>
			<Title />
			<Filters />
			<IssueList />
			<Refusal />
		</Layout>
	)
}
