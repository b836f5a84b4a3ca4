import { atomic, reactive } from 'lurcher'
import type { Column, Order, Priority, Status } from '../model'

/** A filter that is `undefined` lets everything through. */
export interface Filters {
	search: string
	status: Status | undefined
	priority: Priority | undefined
	projectId: number | undefined
	/** `null` asks for the issues that have no assignee. */
	assigneeId: number | null | undefined
}

export interface Query extends Filters {
	column: Column
	order: Order
	page: number
	selectedId: number | undefined
}

export const NO_FILTERS: Filters = {
	search: '',
	status: undefined,
	priority: undefined,
	projectId: undefined,
	assigneeId: undefined,
}

/** What this tab is looking at. */
export const query = reactive<Query>({
	...NO_FILTERS,
	column: 'updated',
	order: 'desc',
	page: 0,
	selectedId: undefined,
})

/** Changes which issues are listed, or their order, and goes back to the first page. */
export function refine(changes: Partial<Query>): void {
	atomic(() => Object.assign(query, changes, { page: 0 }))
}

export function sortBy(column: Column): void {
	refine({ column, order: query.column === column && query.order === 'asc' ? 'desc' : 'asc' })
}

export function turnTo(page: number): void {
	query.page = page
}

export function select(id: number | undefined): void {
	query.selectedId = id
}
