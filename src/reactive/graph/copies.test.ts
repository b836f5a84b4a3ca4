import { afterEach, beforeEach, expect, it, vi } from 'vitest'

beforeEach(() => void delete globalThis[Symbol.for('lurcher')])
afterEach(() => void vi.restoreAllMocks())

async function loadCopy() {
	vi.resetModules()
	return { ...(await import('..')), ...(await import('../../shared/raw-access')) }
}

it('warns once, when a second copy is first used', async () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
	const [first, second] = [await loadCopy(), await loadCopy()]
	first.reactive({})
	first.reactive([])
	expect(warn).not.toHaveBeenCalled()
	second.reactive({})
	second.reactive([])
	expect(warn.mock.calls).toEqual([[expect.stringContaining('Two copies of lurcher')]])
})

it('warns through the options', async () => {
	const [first, second] = [await loadCopy(), await loadCopy()]
	second.reactiveOptions.warn = vi.fn()
	first.reactive({})
	second.reactive({})
	expect(second.reactiveOptions.warn).toHaveBeenCalledTimes(1)
})

it("lets the utilities of one copy reach behind the other's proxies", async () => {
	const [first, second] = [await loadCopy(), await loadCopy()]
	const raw = {}
	expect(second.rawOf(first.reactive(raw))).toBe(raw)
})
