import { it } from 'vitest'
import { createApp } from './support/app'
import { consumer } from './support/consumers'
import { node } from './support/run'

const app = createApp({
	'soak.js': consumer('soak.js'),
	'soak-features.js': consumer('soak-features.js'),
})

/** How many bytes the heap gains over the last nine tenths of the rounds. */
async function growthOf(workload: string, rounds: number): Promise<number> {
	const flags = ['--expose-gc', '--max-old-space-size=128']
	const [early, last] = JSON.parse(await node(app, ...flags, 'soak.js', workload, String(rounds)))
	return last - early
}

it.concurrent.for(['effects', 'keys', 'watchers', 'disposed views', 'dropped views'])(
	'a million rounds of %s end with a flat heap',
	async (workload, { expect }) => {
		// Two bytes a round: less than a leak of one pointer in every other round.
		expect(await growthOf(workload, 1_000_000)).toBeLessThan(1_800_000)
	},
)

it.concurrent.for([
	'polls',
	'patches',
	'snapshots',
	'undo',
	'transactions',
	'resources',
	'indexes',
	'brief traces',
	'one long trace',
])('60,000 rounds of %s end with a flat heap', async (workload, { expect }) => {
	// Ten bytes a round: less than a leak of one row in every tenth round.
	expect(await growthOf(workload, 60_000)).toBeLessThan(540_000)
})
