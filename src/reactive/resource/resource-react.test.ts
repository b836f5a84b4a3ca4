// @vitest-environment jsdom
import { act, Component, createElement as h, Suspense, use } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { observer } from '../../react'
import { mountStrictly } from '../../testing/mount-strictly'
import { resource, signal } from '..'

function manual(params) {
	const loads = []
	const load = (id) => new Promise((resolve, reject) => loads.push({ id, resolve, reject }))
	return { data: resource(params, load), loads }
}

class Boundary extends Component {
	state = {}
	static getDerivedStateFromError = (error) => ({ error })
	render() {
		return this.state.error?.message ?? this.props.children
	}
}

function suspending(data) {
	const Shown = observer(() => use(data.promise))
	return h(Boundary, null, h(Suspense, { fallback: 'wait' }, h(Shown)))
}

test('use suspends until the latest load ends, and each load is made once', async () => {
	const complaints = vi.spyOn(console, 'error')
	onTestFinished(() => complaints.mockRestore())
	const id = signal(1)
	const { data, loads } = manual(() => id.value)
	const container = await mountStrictly(suspending(data))
	expect(container.textContent).toBe('wait')
	await act(async () => loads[0].resolve('one'))
	expect(container.textContent).toBe('one')
	await act(async () => id.value++)
	await act(async () => id.value++)
	await act(async () => loads[1].reject(new Error('two')))
	expect(container.textContent).toBe('wait')
	await act(async () => loads[2].resolve('three'))
	expect([container.textContent, loads.map((load) => load.id)]).toEqual(['three', [1, 2, 3]])
	expect(complaints).not.toHaveBeenCalled()
})

test('a component that has never shown waits for params, and a failure reaches the boundary', async () => {
	const complaints = vi.spyOn(console, 'error').mockImplementation(() => {})
	onTestFinished(() => complaints.mockRestore())
	const id = signal()
	const { data, loads } = manual(() => id.value)
	const container = await mountStrictly(suspending(data))
	await act(async () => Object.assign(id, { value: 1 }))
	await act(async () => loads[0].reject(new Error('broken')))
	expect(container.textContent).toBe('broken')
})

test('with no Suspense, the last value shows while the next loads', async () => {
	const id = signal(1)
	const { data, loads } = manual(() => id.value)
	const container = await mountStrictly(h(observer(() => `${data.value} ${data.loading}`)))
	await act(async () => loads[0].resolve('one'))
	expect(container.textContent).toBe('one false')
	await act(async () => id.value++)
	expect([container.textContent, loads.length]).toEqual(['one true', 2])
})
