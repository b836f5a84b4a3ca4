import { PAGE_SIZE, type Priority, type Status } from '../model'
import { Icon, IconButton } from './Icon'
import { formatCount } from './labels'
import { PRIORITY_OPTIONS, Select, STATUS_OPTIONS } from './Select'

const SYNC_LABELS = {
	loading: 'Connecting…',
	saving: 'Saving…',
	offline: 'Offline, retrying',
	saved: 'Up to date',
}

interface TitleBarProps {
	sync: keyof typeof SYNC_LABELS
	canUndo: boolean
	canRedo: boolean
	onUndo: () => void
	onRedo: () => void
	onRefresh: () => void
}

export function TitleBar({ sync, canUndo, canRedo, onUndo, onRedo, onRefresh }: TitleBarProps) {
	return (
		<header className="bar">
			<h1>Issues</h1>
			<output className={`sync ${sync}`}>{SYNC_LABELS[sync]}</output>
			<IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={onUndo} />
			<IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={onRedo} />
			<IconButton icon="refresh" label="Refresh" onClick={onRefresh} />
		</header>
	)
}

interface FilterValues {
	search: string
	status: Status | undefined
	priority: Priority | undefined
}

interface FilterBarProps extends FilterValues {
	onChange: (changes: Partial<FilterValues>) => void
}

export function FilterBar({ search, status, priority, onChange }: FilterBarProps) {
	return (
		<search className="bar">
			<label className="search">
				<Icon name="search" />
				<input
					id="search"
					type="search"
					aria-label="Search"
					placeholder="Search by title, assignee, project or #id"
					autoComplete="off"
					value={search}
					onChange={({ target }) => onChange({ search: target.value })}
				/>
				<kbd>/</kbd>
			</label>
			<Select
				label="Status"
				value={status}
				options={[[undefined, 'Any'], ...STATUS_OPTIONS]}
				onChange={(status) => onChange({ status })}
			/>
			<Select
				label="Priority"
				value={priority}
				options={[[undefined, 'Any'], ...PRIORITY_OPTIONS]}
				onChange={(priority) => onChange({ priority })}
			/>
		</search>
	)
}

interface PageBarProps {
	page: number
	total: number
	onTurn: (page: number) => void
}

export function PageBar({ page, total, onTurn }: PageBarProps) {
	const first = page * PAGE_SIZE + 1
	const last = Math.min(total, first + PAGE_SIZE - 1)
	return (
		<footer className="bar">
			<output className="range">
				{formatCount(first)}–{formatCount(last)} of {formatCount(total)}
			</output>
			<IconButton
				icon="previous"
				label="Previous page"
				disabled={page === 0}
				onClick={() => onTurn(page - 1)}
			/>
			<IconButton
				icon="next"
				label="Next page"
				disabled={last === total}
				onClick={() => onTurn(page + 1)}
			/>
		</footer>
	)
}
