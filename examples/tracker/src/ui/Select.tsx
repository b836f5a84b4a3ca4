import { PRIORITIES, STATUSES } from '../model'
import { PRIORITY_LABELS, STATUS_LABELS } from './labels'

export type Option<T> = readonly [value: T, label: string]

export const STATUS_OPTIONS = STATUSES.map((status) => [status, STATUS_LABELS[status]] as const)
export const PRIORITY_OPTIONS = PRIORITIES.map((level) => [level, PRIORITY_LABELS[level]] as const)

interface SelectProps<T> {
	label: string
	value: T
	options: readonly Option<NoInfer<T>>[]
	onChange: (value: NoInfer<T>) => void
}

/** A labelled `select` whose values need not be strings. */
export function Select<T>({ label, value, options, onChange }: SelectProps<T>) {
	return (
		<label className="select">
			<span>{label}</span>
			<select
				value={String(value)}
				onChange={({ target }) => {
					const option = options[target.selectedIndex]
					if (option) onChange(option[0])
				}}
			>
				{options.map(([value, label]) => (
					<option key={String(value)} value={String(value)}>
						{label}
					</option>
				))}
			</select>
		</label>
	)
}
