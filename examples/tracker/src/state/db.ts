import { reactive, undoHistory } from 'lurcher'
import type { Issue, Project, User } from '../model'

/** What the server has, with the edits that are on their way to it. Each Map is keyed by id. */
export const db = reactive({
	users: new Map<number, User>(),
	projects: new Map<number, Project>(),
	issues: new Map<number, Issue>(),
})

/** Holds this tab's own edits. Polls and other tabs write through `history.ignore`. */
export const history = undoHistory(db.issues)

// A join is a lookup: it is tracked, so a renamed user reaches only the issues that show the name.
export const assigneeOf = ({ assigneeId }: Issue): User | undefined =>
	assigneeId === null ? undefined : db.users.get(assigneeId)

export const projectOf = (issue: Issue): Project | undefined => db.projects.get(issue.projectId)
