// @vitest-environment jsdom
import { act, createElement as h } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { observer } from '../react'
import { derived, reactive } from '../reactive'
import { mountStrictly } from '../testing/mount-strictly'
import { trace } from '.'

test('names the component that renders again, and the write', async () => {
	const todos = reactive([{ title: 'a' }, { title: 'x' }])
	const longest = derived(() => Math.max(...todos.map(({ title }) => title.length)))
	const Row = observer(function Row({ todo }) {
		return todo.title
	})
	const List = observer(function List() {
		return [longest.value, ...todos.map((todo, key) => h(Row, { todo, key }))]
	})
	const container = await mountStrictly(h(List))
	const reruns = []
	onTestFinished(trace((rerun) => reruns.push(rerun)))
	const cause = (oldValue, value) => [{ target: todos[0], key: 'title', oldValue, value }]

	await act(async () => Object.assign(todos[0], { title: 'b' }))
	expect(reruns.splice(0)).toEqual([{ name: 'Row', causes: cause('a', 'b') }])
	await act(async () => Object.assign(todos[0], { title: 'cc' }))
	expect(reruns.sort((a, b) => a.name.localeCompare(b.name))).toEqual([
		{ name: 'List', causes: cause('b', 'cc') },
		{ name: 'Row', causes: cause('b', 'cc') },
	])
	expect(container.textContent).toBe('2ccx')
})
