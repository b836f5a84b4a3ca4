import type { Priority, Status } from '../model'
import { PRIORITY_LABELS, STATUS_LABELS } from './labels'

const hueOf = (name: string) => [...name].reduce((hue, char) => hue * 7 + char.charCodeAt(0), 0)
const tint = (name: string) => ({ color: `oklch(0.52 0.14 ${hueOf(name) % 360})` })

export function StatusBadge({ status }: { status: Status }) {
	return <span className={`badge status ${status}`}>{STATUS_LABELS[status]}</span>
}

export function PriorityBadge({ priority }: { priority: Priority }) {
	return <span className={`badge priority ${priority}`}>{PRIORITY_LABELS[priority]}</span>
}

export function UserBadge({ name }: { name: string | undefined }) {
	return (
		<span className="badge">
			<i className="avatar" data-initial={name?.[0]} style={name ? tint(name) : undefined} />
			{name ?? 'Unassigned'}
		</span>
	)
}

export function ProjectBadge({ name = '' }: { name: string | undefined }) {
	return (
		<span className="badge">
			<i className="swatch" style={tint(name)} />
			{name}
		</span>
	)
}
