import { act, createElement, type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

/** Renders under `StrictMode` until the test ends, and gives the container. */
export async function mountStrictly(element: ReactNode): Promise<HTMLElement> {
	Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
	const container = document.createElement('div')
	const root = createRoot(container)
	onTestFinished(() => act(() => root.unmount()))
	await act(async () => root.render(createElement(StrictMode, null, element)))
	return container
}
