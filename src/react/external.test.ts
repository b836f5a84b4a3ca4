// @vitest-environment jsdom
import { act, createElement as h, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, test, vi } from 'vitest'
import { external } from '../reactive'
import { observer } from '.'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

test('a clock stays subscribed from one render to the next, and not after the last', async () => {
	const listeners = new Set()
	const subscribe = vi.fn((notify) => {
		listeners.add(notify)
		return () => listeners.delete(notify)
	})
	let time = 0
	const clock = external(() => ++time, subscribe)
	const container = document.createElement('div')
	const root = createRoot(container)
	await act(async () => root.render(h(StrictMode, null, h(observer(() => clock.value)))))
	const mountedAt = time
	subscribe.mockClear()
	await act(async () => [...listeners][0]())
	expect(container.textContent).toBe(`${mountedAt + 1}`)
	expect(subscribe).not.toHaveBeenCalled()
	await act(async () => root.unmount())
	expect(listeners.size).toBe(0)
})
