import { observer } from 'lurcher/react'
import { useRef } from 'react'
import { db } from '../state/db'
import { Draft, drafts } from '../state/draft'
import { edit } from '../state/edits'
import { query, select } from '../state/query'
import { StatusBadge } from '../ui/Badges'
import { IconButton } from '../ui/Icon'
import { formatTime } from '../ui/labels'
import { EditForm } from './EditForm'
import { Properties } from './Properties'

export const Detail = observer(() => {
	const editButton = useRef<HTMLButtonElement>(null)
	const issue = query.selectedId === undefined ? undefined : db.issues.get(query.selectedId)
	if (!issue) return null
	const draft = drafts.get(issue.id)
	return (
		<aside className="detail" aria-label="Selected issue">
			<header className="bar">
				<span className="id">#{issue.id}</span>
				<StatusBadge status={issue.status} />
				<button
					ref={editButton}
					type="button"
					className="button"
					aria-expanded={draft !== undefined}
					onClick={() => draft ?? new Draft(issue).open()}
				>
					Edit
				</button>
				<IconButton icon="close" label="Close" onClick={() => select(undefined)} />
			</header>
			{draft ? (
				<EditForm key={issue.id} draft={draft} onClose={() => editButton.current?.focus()} />
			) : (
				<article>
					<h2>{issue.title}</h2>
					<p className="description">{issue.description || 'No description.'}</p>
					<Properties values={issue} onChange={(field, value) => edit(issue, { [field]: value })} />
					<p className="footnote">Updated {formatTime(issue.updatedAt)}</p>
				</article>
			)}
		</aside>
	)
})
