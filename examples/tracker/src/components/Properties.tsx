import { observer } from 'lurcher/react'
import type { IssueFields } from '../model'
import { db } from '../state/db'
import { type Option, PRIORITY_OPTIONS, Select, STATUS_OPTIONS } from '../ui/Select'

interface PropertiesProps {
	values: IssueFields
	onChange: <F extends keyof IssueFields>(field: F, value: IssueFields[F]) => void
}

const optionsOf = (rows: Map<number, { name: string }>): Option<number>[] =>
	Array.from(rows, ([id, { name }]) => [id, name])

export const Properties = observer(({ values, onChange }: PropertiesProps) => (
	<div className="properties">
		<Select
			label="Status"
			value={values.status}
			options={STATUS_OPTIONS}
			onChange={(status) => onChange('status', status)}
		/>
		<Select
			label="Priority"
			value={values.priority}
			options={PRIORITY_OPTIONS}
			onChange={(priority) => onChange('priority', priority)}
		/>
		<Select
			label="Assignee"
			value={values.assigneeId}
			options={[[null, 'Unassigned'], ...optionsOf(db.users)]}
			onChange={(id) => onChange('assigneeId', id)}
		/>
		<Select
			label="Project"
			value={values.projectId}
			options={optionsOf(db.projects)}
			onChange={(id) => onChange('projectId', id)}
		/>
	</div>
))
