import { unwrap } from '../reactive'
import {
	type Cause,
	findRecord,
	isSignal,
	type Rerun,
	type StateRecord,
} from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { isValueHolder } from '../shared/value-key'

const MOST_CAUSES = 5
const MOST_ITEMS = 3
const LONGEST_TEXT = 40

/** The first `limit` items, and how many more there are. */
function listed<Item>(items: readonly Item[], limit: number, show: (item: Item) => string): string {
	const shown = Array.from(items.slice(0, limit), show)
	if (items.length > limit) shown.push(`and ${items.length - limit} more`)
	return shown.join(', ')
}

function quoted(text: string): string {
	return JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)
}

function isName(key: unknown): key is string {
	return typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)
}

function classOf(object: object): string {
	const name: unknown = Object.getPrototypeOf(unwrap(object))?.constructor?.name
	return typeof name === 'string' && name !== 'Object' ? name : ''
}

/** Names an object by its class and its first field, which is often an id. Runs no getter. */
function sketch(object: object, skippedKey?: unknown): string {
	const raw = unwrap(object)
	const keys = Object.keys(raw)
	const key = keys.find((key) => key !== skippedKey)
	const name = classOf(raw)
	if (key === undefined) return name || (keys.length ? '{…}' : '{}')
	const store = findRecord<StateRecord>(raw)?.storeOf(key) ?? raw
	const field = Object.getOwnPropertyDescriptor(store, key)
	const value = field?.get || isObject(field?.value) ? '…' : preview(field?.value)
	return `${name}{${isName(key) ? key : quoted(key)}: ${value}${keys.length > 1 ? ', …' : ''}}`
}

function preview(value: unknown): string {
	if (typeof value === 'string') return quoted(value)
	if (typeof value === 'bigint') return `${value}n`
	if (typeof value === 'function') return `function ${value.name}`.trim()
	if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
	if (isValueHolder(value)) return isSignal(value) ? 'signal' : 'derived'
	if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
	if (value instanceof Error) return `${value.name}(${quoted(value.message)})`
	const raw = unwrap(value)
	if (!Array.isArray(raw)) return ArrayBuffer.isView(raw) ? classOf(raw) : sketch(raw)
	return `[${listed(raw, MOST_ITEMS, (item) => (Array.isArray(item) ? '[…]' : preview(item)))}]`
}

function place({ target, key }: Cause): string {
	if (isSignal(target)) return 'signal'
	if (isValueHolder(target)) return 'reload' in target ? `resource.${key}` : 'external'
	if (Array.isArray(target)) return isName(key) ? `Array.${key}` : `Array[${preview(key)}]`
	const isCollection = findRecord<StateRecord>(target)?.kind.base.has
	const member = isName(key) && !isCollection ? `.${key}` : `[${preview(key)}]`
	return `${sketch(target, key)}${member}`
}

function formatCause(cause: Cause): string {
	const { target, key, oldValue, value, method } = cause
	if (!method) return `${place(cause)} ${preview(oldValue)} → ${preview(value)}`
	const at = key === undefined ? '' : ` at ${key}`
	return `${classOf(target)}.${method}()${at} ${preview(oldValue)} → ${preview(value)}`
}

/** One line of plain text, which reads the same in a terminal and in a browser. */
export function formatRerun({ name, causes }: Rerun): string {
	return `[trace] ${name} re-ran${causes.length ? ': ' : ''}${listed(causes, MOST_CAUSES, formatCause)}`
}
