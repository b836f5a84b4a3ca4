import { observer } from 'lurcher/react'
import { type SyntheticEvent, useEffect, useRef } from 'react'
import type { Draft } from '../state/draft'
import { FIELD_LABELS } from '../ui/labels'
import { Properties } from './Properties'

export const EditForm = observer(({ draft, onClose }: { draft: Draft; onClose: () => void }) => {
	const title = useRef<HTMLInputElement>(null)
	useEffect(() => {
		title.current?.focus()
	}, [])

	function submit(event: SyntheticEvent) {
		event.preventDefault()
		draft.save()
		onClose()
	}

	function cancel() {
		draft.close()
		onClose()
	}

	return (
		<form onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && cancel()}>
			<label className="field">
				<span>Title</span>
				<input
					ref={title}
					maxLength={120}
					aria-invalid={draft.error !== undefined}
					aria-describedby="title-error"
					value={draft.values.title}
					onChange={({ target }) => draft.set('title', target.value)}
				/>
			</label>
			<p id="title-error" className="error" aria-live="polite">
				{draft.error}
			</p>
			<label className="field">
				<span>Description</span>
				<textarea
					rows={5}
					maxLength={2000}
					value={draft.values.description}
					onChange={({ target }) => draft.set('description', target.value)}
				/>
			</label>
			<Properties values={draft.values} onChange={(field, value) => draft.set(field, value)} />
			{draft.conflicts.map((field) => (
				<p key={field} className="warning" role="status">
					{FIELD_LABELS[field]} was changed elsewhere. Saving will overwrite it.
				</p>
			))}
			<div className="actions">
				<button type="button" className="button" onClick={cancel}>
					Cancel
				</button>
				<button type="submit" className="button primary" disabled={!draft.canSave}>
					Save
				</button>
			</div>
		</form>
	)
})
