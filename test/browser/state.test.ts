import { expect, it } from 'vitest'
import { openPage } from './page'

it('stores the window of a sandboxed frame raw', async () => {
	const page = await openPage('<iframe sandbox srcdoc="text"></iframe>')
	const outcome = await page.evaluate(`{
		const { reactive, watch, unreactive, isNonReactive } = lurcher
		const { contentWindow } = document.querySelector('iframe')
		const state = reactive({ frame: null })
		let changes = 0
		watch(state, () => changes++, { deep: true })
		state.frame = contentWindow
		state.place = contentWindow.location
		state.frame.postMessage('hello', '*')
		unreactive({ contentWindow })
		;[state.frame === contentWindow, state.place === contentWindow.location, isNonReactive(contentWindow), changes]
	}`)
	expect(outcome).toEqual([true, true, true, 2])
})

it('reads a set-like argument step by step as a plain Set does', async () => {
	const page = await openPage()
	const [plain, tracked] = await page.evaluate<string[][]>(`{
		const names = 'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom'
		function steps(set, name, values) {
			const log = []
			const logged = (target) => new Proxy(target, { get: (_, key) => (log.push(key), target[key]) })
			const result = set[name](logged({
				size: { valueOf: () => (log.push('valueOf'), values.length) },
				has: (value) => (log.push(value), values.includes(value)),
				keys() {
					const iterator = values.values()
					return logged({ next: () => logged(iterator.next()), return: () => ({}) })
				},
			}))
			return [name, log, typeof result === 'boolean' ? result : [...result]].join(' ')
		}
		[(set) => set, lurcher.reactive].map((make) =>
			names.split(' ').flatMap((name) =>
				[[2], [9], [1, 2, 3]].map((values) => steps(make(new Set([1, 2])), name, values))))
	}`)
	expect(plain[0]).toMatch(/^union size,valueOf,has,keys,next/)
	expect(tracked).toEqual(plain)
})
