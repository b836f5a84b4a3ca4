import { useMemo } from 'react'
import { PAGE_SIZE, PRIORITIES, STATUSES } from '../../examples/tracker/src/model'

const SORT_KEYS = {
	id: ({ issue }) => issue.id,
	title: ({ issue }) => issue.title.toLowerCase(),
	status: ({ issue }) => STATUSES.indexOf(issue.status),
	priority: ({ issue }) => PRIORITIES.indexOf(issue.priority),
	assignee: (row) => row.assignee,
	project: (row) => row.project,
	updated: ({ issue }) => issue.updatedAt,
}

const namesById = (rows) => new Map(rows.map(({ id, name }) => [id, name]))

function join({ issues, users, projects }) {
	const userNames = namesById(users)
	const projectNames = namesById(projects)
	return issues.map((issue) => {
		const assignee = userNames.get(issue.assigneeId)
		const project = projectNames.get(issue.projectId)
		const text = [`#${issue.id}`, issue.title, assignee, project].join(' ').toLowerCase()
		return { issue, assignee, project, text }
	})
}

function compare(a, b) {
	if (a === b) return 0
	if (a === undefined) return 1
	return b === undefined || a < b ? -1 : 1
}

/** Each key is computed once, not at each comparison. */
function sort(rows, column, order) {
	const sign = order === 'asc' ? 1 : -1
	const keyOf = SORT_KEYS[column]
	return rows
		.map((row) => ({ row, key: keyOf(row) }))
		.sort((a, b) => sign * compare(a.key, b.key))
		.map(({ row }) => row)
}

function countByAssignee(rows) {
	const counts = new Map()
	for (const { issue } of rows)
		counts.set(issue.assigneeId, (counts.get(issue.assigneeId) ?? 0) + 1)
	return counts
}

/** The tracker's views on plain arrays. It sorts before it filters, so a keystroke sorts nothing. */
export function useIssues(data, query) {
	const { search, status, priority, projectId, assigneeId, column, order } = query
	const joined = useMemo(() => join(data), [data])
	const sorted = useMemo(() => sort(joined, column, order), [joined, column, order])
	const found = useMemo(() => {
		const needle = search.trim().toLowerCase()
		return sorted.filter(
			({ issue, text }) =>
				text.includes(needle) &&
				(status === undefined || issue.status === status) &&
				(priority === undefined || issue.priority === priority) &&
				(projectId === undefined || issue.projectId === projectId),
		)
	}, [sorted, search, status, priority, projectId])
	const counts = useMemo(() => countByAssignee(found), [found])
	const listed = useMemo(
		() =>
			assigneeId === undefined ? found : found.filter((row) => row.issue.assigneeId === assigneeId),
		[found, assigneeId],
	)
	const page = Math.max(0, Math.min(query.page, Math.ceil(listed.length / PAGE_SIZE) - 1))
	const shown = listed.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
	return { counts, total: listed.length, page, shown }
}
