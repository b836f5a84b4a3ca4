export const STATUSES = ['backlog', 'todo', 'doing', 'review', 'done'] as const
export const PRIORITIES = ['low', 'medium', 'high', 'urgent'] as const
export const COLUMNS = [
	'id',
	'title',
	'status',
	'priority',
	'assignee',
	'project',
	'updated',
] as const
export const PAGE_SIZE = 50

export type Status = (typeof STATUSES)[number]
export type Priority = (typeof PRIORITIES)[number]
export type Column = (typeof COLUMNS)[number]
export type Order = 'asc' | 'desc'

export interface User {
	id: number
	name: string
}

export interface Project {
	id: number
	name: string
}

/** The part of an issue that can be edited. */
export interface IssueFields {
	title: string
	description: string
	status: Status
	priority: Priority
	assigneeId: number | null
	projectId: number
}

export interface Issue extends IssueFields {
	id: number
	updatedAt: number
}

export interface Data {
	users: User[]
	projects: Project[]
	issues: Issue[]
}
