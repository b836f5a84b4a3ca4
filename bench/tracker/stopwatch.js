/**
 * Runs in the page, before its scripts. It takes the place of the network and of the polling timer,
 * and gives `window.stopwatch`. Each action resolves to the milliseconds until its last change to the DOM.
 */
export function installStopwatch() {
	let answer
	window.setInterval = () => 0
	window.fetch = () => new Promise((resolve) => (answer = resolve))

	const settle = () =>
		new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve)))

	async function time(act) {
		await settle()
		let end
		const observer = new MutationObserver(() => (end = performance.now()))
		const everything = { subtree: true, childList: true, characterData: true, attributes: true }
		observer.observe(document.body, everything)
		const start = performance.now()
		act()
		await settle()
		await settle()
		observer.disconnect()
		if (end === undefined) throw new Error('An action did not change the screen')
		return end - start
	}

	async function reply(json) {
		const data = JSON.parse(json)
		while (!answer) await settle()
		const resolve = answer
		answer = undefined
		return time(() => resolve({ ok: true, json: async () => data }))
	}

	window.stopwatch = {
		load: reply,
		poll(json) {
			document.querySelector('[aria-label=Refresh]').click()
			return reply(json)
		},
		type(text) {
			const input = document.getElementById('search')
			// React ignores an event whose value was set through the element's own setter.
			Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text)
			return time(() => input.dispatchEvent(new Event('input', { bubbles: true })))
		},
		sort(column) {
			const button = document.querySelector(`th.${column} button`)
			return time(() => button.click())
		},
	}
}
