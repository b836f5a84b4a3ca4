import { snapshot, watch } from 'lurcher'
import { COLUMNS, PRIORITIES, STATUSES } from '../model'
import { type Query, query } from './query'

const KEY = 'tracker.query'

type Check = (value: unknown) => boolean

const isWhole: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0
const isOneOf =
	(values: readonly unknown[]): Check =>
	(value) =>
		values.includes(value)

const CHECKS: Record<keyof Query, Check> = {
	search: (value) => typeof value === 'string',
	status: isOneOf(STATUSES),
	priority: isOneOf(PRIORITIES),
	projectId: isWhole,
	assigneeId: (value) => value === null || isWhole(value),
	column: isOneOf(COLUMNS),
	order: isOneOf(['asc', 'desc']),
	page: isWhole,
	selectedId: isWhole,
}

/** What is stored may be damaged, or from another version: only its valid fields are taken. */
function read(): Partial<Query> {
	try {
		const stored = JSON.parse(sessionStorage.getItem(KEY) ?? '{}')
		const valid = Object.entries(CHECKS).filter(([name, isValid]) => isValid(stored[name]))
		return Object.fromEntries(valid.map(([name]) => [name, stored[name]]))
	} catch {
		return {}
	}
}

function write(): void {
	try {
		sessionStorage.setItem(KEY, JSON.stringify(snapshot(query)))
	} catch (error) {
		console.warn('The filters will not survive a reload.', error)
	}
}

/** Each tab keeps a query of its own. */
export function persistQuery(): void {
	Object.assign(query, read())
	watch(query, write)
}
