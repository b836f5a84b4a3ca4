import { live, observe } from '../live'
import type { View } from '../live/view-types'
import { effect, type Stop, scope, signal, untracked } from '../reactive'
import { outside } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { Row, type RowSplice, Rows } from './rows'
import { copyOf, templateIn } from './templates'

type Fill<Item> = (fragment: DocumentFragment, item: Item) => unknown

function viewOf(source: unknown): View<unknown> {
	try {
		return live(source as View<unknown>)
	} catch (cause) {
		throw new TypeError((cause as Error).message.replace(/^live/, 'renderList'), { cause })
	}
}

function show(list: Element, view: View<Row>): void {
	const rows = new Rows(list)
	effect(() => () => rows.release())
	// A move comes as a removal and an insertion. The effect below runs once all have come.
	const pending: RowSplice[] = [{ index: 0, removed: [], added: view.value }]
	const latest = signal<RowSplice>()
	observe(view, (splice) => {
		pending.push(splice)
		latest.value = splice
	})
	effect(() => {
		void latest.value
		// Changing the page runs others' code: focus listeners, custom elements.
		outside(() => rows.apply(pending.splice(0)))
	})
}

/**
 * Keeps a filled copy of the template inside `list` for each item of a view, or of anything that
 * `live` accepts. `instructions` runs once per item, untracked; the effects it makes stop when the
 * row leaves. Stopping leaves the rows on the page as they are.
 *
 * @example
 * renderList(list, todos, (fragment, todo) => {
 * 	const row = fragment.querySelector('li')
 * 	effect(() => { row.textContent = todo.title })
 * })
 */
export function renderList<Item>(
	list: Element,
	source: ReadonlyMap<unknown, Item> | (() => ReadonlyMap<unknown, Item>),
	instructions: (fragment: DocumentFragment, item: Item) => unknown,
): Stop
export function renderList<Item>(
	list: Element,
	source: readonly Item[] | ReadonlySet<Item> | View<Item> | (() => Iterable<Item>),
	instructions: (fragment: DocumentFragment, item: Item) => unknown,
): Stop
export function renderList(list: Element, source: unknown, instructions: Fill<unknown>): Stop {
	const template = templateIn('renderList', list)
	expectFunction('renderList', instructions)
	const items = viewOf(source)
	const rows = items.map((item) =>
		untracked(() => {
			const fragment = copyOf(template)
			instructions(fragment, item)
			return new Row(fragment)
		}),
	)
	return scope(() => {
		effect(() => () => {
			rows.dispose()
			items.dispose()
		})
		show(list, rows)
	})
}
