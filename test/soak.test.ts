import { it } from 'vitest'
import { createApp } from './support/app'
import { consumer } from './support/consumers'
import { node } from './support/run'

const app = createApp({ 'soak.js': consumer('soak.js') })

/** Two bytes a round: less than a leak of one pointer in every other round. */
const MAX_GROWTH = 1_800_000

it.concurrent.for(['effects', 'keys', 'watchers', 'disposed views', 'dropped views'])(
	'a million rounds of %s end with a flat heap',
	async (workload, { expect }) => {
		const printed = await node(app, '--expose-gc', '--max-old-space-size=128', 'soak.js', workload)
		const [early, last] = JSON.parse(printed)
		expect(last - early).toBeLessThan(MAX_GROWTH)
	},
)
