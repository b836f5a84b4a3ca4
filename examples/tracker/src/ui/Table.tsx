import { type ReactNode, useEffect, useRef } from 'react'
import { COLUMNS, type Column, type Order, type Priority, type Status } from '../model'
import { PriorityBadge, ProjectBadge, StatusBadge, UserBadge } from './Badges'
import { COLUMN_LABELS, formatTime } from './labels'

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const

interface TableProps {
	page: number
	column: Column
	order: Order
	onSort: (column: Column) => void
	children: ReactNode
}

export function Table({ page, column, order, onSort, children }: TableProps) {
	const scroller = useRef<HTMLDivElement>(null)
	// On leaving a page, not on mounting, where it would force a layout for nothing.
	useEffect(() => () => scroller.current?.scrollTo(0, 0), [page])
	return (
		<div className="scroller" ref={scroller}>
			<table aria-label="Issues">
				<thead>
					<tr>
						{COLUMNS.map((name) => (
							<th
								key={name}
								scope="col"
								className={name}
								aria-sort={name === column ? ARIA_SORT[order] : undefined}
							>
								<button type="button" onClick={() => onSort(name)}>
									{COLUMN_LABELS[name]}
								</button>
							</th>
						))}
					</tr>
				</thead>
				<tbody>{children}</tbody>
			</table>
		</div>
	)
}

interface RowProps {
	id: number
	title: string
	status: Status
	priority: Priority
	assignee: string | undefined
	project: string | undefined
	updatedAt: number
	isSelected: boolean
	onSelect: (id: number) => void
}

export function Row(props: RowProps) {
	return (
		<tr aria-current={props.isSelected}>
			<td className="id">#{props.id}</td>
			<td className="title">
				<button type="button" onClick={() => props.onSelect(props.id)}>
					{props.title}
				</button>
			</td>
			<td>
				<StatusBadge status={props.status} />
			</td>
			<td>
				<PriorityBadge priority={props.priority} />
			</td>
			<td>
				<UserBadge name={props.assignee} />
			</td>
			<td className="project">
				<ProjectBadge name={props.project} />
			</td>
			<td className="updated">{formatTime(props.updatedAt)}</td>
		</tr>
	)
}
