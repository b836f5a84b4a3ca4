import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { installed } from '../support/app'
import { entries } from '../support/run'
import { openPage } from './page'

const require = createRequire(`${installed}/`)
const namesOf = (entry: string) => Object.keys(require(entry)).sort()

const namespaces = ['array', 'set', 'dom'].filter((name) => entries.includes(`lurcher/${name}`))

const SHOP = `
	<button>Add</button><output></output>
	<script>
		const { reactive, effect, live, atomic, array } = lurcher
		const Cart = reactive(class Cart {
			lines = []
			tags = new Set()
			add = (price) => atomic(() => {
				this.lines.push({ price })
				this.tags.add(price % 2 ? 'odd' : 'even')
			})
		})
		const cart = new Cart()
		const total = live(cart.lines).sum((line) => line.price)
		const state = reactive({ output: document.querySelector('output') })
		let draws = 0
		effect(() => {
			state.output.textContent = [++draws, total.value, array.sorted([...cart.tags])].join(' ')
		})
		document.querySelector('button').onclick = () => cart.add(cart.lines.length + 1)
	</script>`

describe.each(['lurcher.umd.js', 'lurcher.umd.min.js'])('%s', (script) => {
	it('keeps a page up to date', async () => {
		const page = await openPage(SHOP, script)
		await page.click('button')
		await page.click('button')
		expect(await page.textContent('output')).toBe('3 3 even,odd')
	})

	it('holds the root entry and the namespaces', async () => {
		const page = await openPage('', script)
		const keys = (path: string) => page.evaluate(`Object.keys(${path}).sort()`)
		expect(await keys('lurcher')).toEqual([...namesOf('lurcher'), ...namespaces].sort())
		for (const name of namespaces) {
			expect(await keys(`lurcher.${name}`)).toEqual(namesOf(`lurcher/${name}`))
		}
	})

	it('adds one global', async () => {
		const page = await openPage('<iframe></iframe>', script)
		const added = await page.evaluate('Object.keys(window).filter((key) => !(key in frames[0]))')
		expect(added).toEqual(['0', 'lurcher'])
	})
})
