import { derived, live } from 'lurcher'
import { type Column, type Issue, PAGE_SIZE, PRIORITIES, STATUSES } from '../model'
import { assigneeOf, db, projectOf } from './db'
import { query } from './query'

const SORT_KEYS: Record<Column, (issue: Issue) => string | number | undefined> = {
	id: (issue) => issue.id,
	title: (issue) => issue.title.toLowerCase(),
	status: (issue) => STATUSES.indexOf(issue.status),
	priority: (issue) => PRIORITIES.indexOf(issue.priority),
	assignee: (issue) => assigneeOf(issue)?.name,
	project: (issue) => projectOf(issue)?.name,
	updated: (issue) => issue.updatedAt,
}

function searchText(issue: Issue): string {
	const words = [`#${issue.id}`, issue.title, assigneeOf(issue)?.name, projectOf(issue)?.name]
	return words.join(' ').toLowerCase()
}

const only = <T>(value: T | undefined): T[] | undefined =>
	value === undefined ? undefined : [value]

const needle = derived(() => query.search.trim().toLowerCase())

// An edit runs these callbacks for one issue. A keystroke runs the last one for every issue, so it
// reads a plain row whose text is ready.
const found = live(db.issues)
	.filter(
		(issue) =>
			(query.status === undefined || issue.status === query.status) &&
			(query.priority === undefined || issue.priority === query.priority) &&
			(query.projectId === undefined || issue.projectId === query.projectId),
	)
	.map((issue) => ({ issue, assigneeId: issue.assigneeId, text: searchText(issue) }))
	.filter((row) => row.text.includes(needle.value))

/** Taken before the assignee filter, so each count says what a click on it will list. */
export const byAssignee = found.groupBy((row) => row.assigneeId)

export const listed = found.whereIn(
	(row) => row.assigneeId,
	() => only(query.assigneeId),
)

/** The list can shrink under the page that was asked for. */
export const page = derived(() =>
	Math.max(0, Math.min(query.page, Math.ceil(listed.length / PAGE_SIZE) - 1)),
)

export const shown = listed
	.sortBy(
		(row) => SORT_KEYS[query.column](row.issue),
		() => query.order,
	)
	.slice(
		() => page.value * PAGE_SIZE,
		() => (page.value + 1) * PAGE_SIZE,
	)
