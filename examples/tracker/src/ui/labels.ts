import type { Column, IssueFields, Priority, Status } from '../model'

export const STATUS_LABELS: Record<Status, string> = {
	backlog: 'Backlog',
	todo: 'To do',
	doing: 'In progress',
	review: 'In review',
	done: 'Done',
}

export const PRIORITY_LABELS: Record<Priority, string> = {
	low: 'Low',
	medium: 'Medium',
	high: 'High',
	urgent: 'Urgent',
}

export const COLUMN_LABELS: Record<Column, string> = {
	id: 'ID',
	title: 'Title',
	status: 'Status',
	priority: 'Priority',
	assignee: 'Assignee',
	project: 'Project',
	updated: 'Updated',
}

export const FIELD_LABELS: Record<keyof IssueFields, string> = {
	title: 'Title',
	description: 'Description',
	status: 'Status',
	priority: 'Priority',
	assigneeId: 'Assignee',
	projectId: 'Project',
}

export const formatCount = new Intl.NumberFormat('en').format

export const formatTime = new Intl.DateTimeFormat('en', {
	month: 'short',
	day: 'numeric',
	hour: '2-digit',
	minute: '2-digit',
	hourCycle: 'h23',
}).format
