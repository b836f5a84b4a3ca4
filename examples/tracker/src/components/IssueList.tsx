import { observer, useValue } from 'lurcher/react'
import type { Issue } from '../model'
import { assigneeOf, projectOf } from '../state/db'
import { feed, outage } from '../state/polling'
import { NO_FILTERS, query, refine, select, sortBy, turnTo } from '../state/query'
import { listed, page, shown } from '../state/views'
import { PageBar } from '../ui/Bars'
import { Placeholder } from '../ui/Layout'
import { Row, Table } from '../ui/Table'

const IssueRow = observer(({ issue }: { issue: Issue }) => {
	// Follows the answer, not the id: a new selection renders two rows.
	const isSelected = useValue(() => query.selectedId === issue.id)
	return (
		<Row
			id={issue.id}
			title={issue.title}
			status={issue.status}
			priority={issue.priority}
			assignee={assigneeOf(issue)?.name}
			project={projectOf(issue)?.name}
			updatedAt={issue.updatedAt}
			isSelected={isSelected}
			onSelect={select}
		/>
	)
})

const NoIssues = observer(() => {
	if (feed.value) {
		return (
			<Placeholder title="No issues match">
				<p>Try other words, or fewer filters.</p>
				<button type="button" className="button" onClick={() => refine(NO_FILTERS)}>
					Clear filters
				</button>
			</Placeholder>
		)
	}
	if (outage.value) {
		return (
			<Placeholder title="The issues could not be loaded">
				<p>{outage.value}</p>
				<button type="button" className="button" onClick={feed.reload}>
					Try again
				</button>
			</Placeholder>
		)
	}
	return <Placeholder title="Loading issues…" isBusy />
})

export const IssueList = observer(() => {
	if (listed.length === 0) return <NoIssues />
	return (
		<>
			<Table page={page.value} column={query.column} order={query.order} onSort={sortBy}>
				{shown.value.map(({ issue }) => (
					<IssueRow key={issue.id} issue={issue} />
				))}
			</Table>
			<PageBar page={page.value} total={listed.length} onTurn={turnTo} />
		</>
	)
})
