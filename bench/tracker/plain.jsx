// The tracker's list screen without lurcher. It only reads: it has no edits, undo, tabs or storage.
import { memo, useCallback, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { fetchData } from '../../examples/tracker/src/api'
import { ProjectBadge, UserBadge } from '../../examples/tracker/src/ui/Badges'
import { FilterBar, PageBar, TitleBar } from '../../examples/tracker/src/ui/Bars'
import { Facet, Facets } from '../../examples/tracker/src/ui/Facets'
import { Layout, Placeholder } from '../../examples/tracker/src/ui/Layout'
import { Row, Table } from '../../examples/tracker/src/ui/Table'
import { useIssues } from './use-issues'

const NO_DATA = { users: [], projects: [], issues: [] }

// A row's props are primitives, so a poll renders only the changed rows, with no need to diff data.
const MemoRow = memo(Row)
const MemoTitleBar = memo(TitleBar)
const MemoFilterBar = memo(FilterBar)

const Project = memo(({ id, name, isOn, refine }) => (
	<Facet isOn={isOn} onToggle={(isOn) => refine({ projectId: isOn ? id : undefined })}>
		<ProjectBadge name={name} />
	</Facet>
))

const Assignee = memo(({ id, name, count, isOn, refine }) => (
	<Facet
		isOn={isOn}
		count={count}
		onToggle={(isOn) => refine({ assigneeId: isOn ? id : undefined })}
	>
		<UserBadge name={name} />
	</Facet>
))

function Sidebar({ data, query, counts, refine }) {
	return (
		<>
			<Facets title="Projects">
				{data.projects.map(({ id, name }) => (
					<Project key={id} id={id} name={name} isOn={query.projectId === id} refine={refine} />
				))}
			</Facets>
			<Facets title="Assignees">
				{[...data.users, { id: null }].map(({ id, name }) => (
					<Assignee
						key={String(id)}
						id={id}
						name={name}
						count={counts.get(id) ?? 0}
						isOn={query.assigneeId === id}
						refine={refine}
					/>
				))}
			</Facets>
		</>
	)
}

function App() {
	const [data, setData] = useState(NO_DATA)
	const [query, setQuery] = useState({ search: '', column: 'updated', order: 'desc', page: 0 })
	const [selectedId, select] = useState()
	const refresh = useCallback(() => void fetchData().then(setData), [])
	const refine = useCallback(
		(changes) => setQuery((last) => ({ ...last, page: 0, ...changes })),
		[],
	)
	useEffect(refresh, [refresh])

	const { counts, total, page, shown } = useIssues(data, query)
	const isLoaded = data !== NO_DATA
	const sortBy = (column) =>
		refine({ column, order: query.column === column && query.order === 'asc' ? 'desc' : 'asc' })

	return (
		<Layout
			sidebar={isLoaded && <Sidebar data={data} query={query} counts={counts} refine={refine} />}
		>
			<MemoTitleBar sync={isLoaded ? 'saved' : 'loading'} onRefresh={refresh} />
			<MemoFilterBar
				search={query.search}
				status={query.status}
				priority={query.priority}
				onChange={refine}
			/>
			{total === 0 ? (
				<Placeholder title={isLoaded ? 'No issues match' : 'Loading issues…'} isBusy={!isLoaded} />
			) : (
				<>
					<Table page={page} column={query.column} order={query.order} onSort={sortBy}>
						{shown.map(({ issue, assignee, project }) => (
							<MemoRow
								key={issue.id}
								id={issue.id}
								title={issue.title}
								status={issue.status}
								priority={issue.priority}
								assignee={assignee}
								project={project}
								updatedAt={issue.updatedAt}
								isSelected={issue.id === selectedId}
								onSelect={select}
							/>
						))}
					</Table>
					<PageBar page={page} total={total} onTurn={(page) => refine({ page })} />
				</>
			)}
		</Layout>
	)
}

createRoot(document.getElementById('root')).render(<App />)
