import { redo, undo } from './state/edits'

export function listenForShortcuts(): void {
	addEventListener('keydown', (event) => {
		// A text field has an undo of its own.
		if (event.target instanceof Element && event.target.matches('input, textarea')) return
		if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z') {
			event.preventDefault()
			if (event.shiftKey) redo()
			else undo()
		} else if (event.key === '/') {
			event.preventDefault()
			document.getElementById('search')?.focus()
		}
	})
}
