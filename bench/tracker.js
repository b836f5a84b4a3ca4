// Times examples/tracker in Chromium, beside the same screen on plain arrays and `useMemo`.
import { parseArgs } from 'node:util'
import { createStore } from '../examples/tracker/server/store.js'
import { launchChromium } from '../test/browser/chromium.js'
import { formatRatio, formatTable, formatValue } from './harness/format.js'
import { describeMachine } from './harness/report.js'
import { buildScreen, openScreen } from './tracker/screens.js'

const USAGE = 'Usage: npm run bench:tracker -- [--rounds N]'
const SCREENS = { lurcher: '../examples/tracker/', plain: './tracker/' }
const WORK = {
	load: 'Load 20,000 issues',
	type: 'A keystroke in the search',
	sort: 'A sort by another column',
	poll: 'A poll, ten rows changed',
}

function readRounds() {
	const { values } = parseArgs({
		options: { rounds: { type: 'string', short: 'r', default: '9' } },
	})
	if (/^[1-9]\d*$/.test(values.rounds)) return Number(values.rounds)
	throw new Error(`--rounds needs a positive integer, not ${values.rounds}`)
}

/** What a round does, as pairs of an action of the stopwatch and its argument. */
function writeScript() {
	let time = Date.UTC(2026, 0, 1)
	const store = createStore({ now: () => time++ })
	const load = ['load', JSON.stringify(store.data)]
	// A word is typed, and deleted again.
	const texts = ['c', 'ch', 'che', 'chec', 'check', 'chec', 'che', 'ch', 'c', '']
	const columns = ['title', 'status', 'assignee', 'priority', 'project', 'updated']
	// The newest come first, so each poll brings its ten rows to the top.
	const polls = Array.from({ length: 5 }, () => {
		store.actAsColleagues(10)
		return ['poll', JSON.stringify(store.data)]
	})
	return [
		load,
		...texts.map((text) => ['type', text]),
		...polls,
		...columns.map((column) => ['sort', column]),
	]
}

/** Plays the script in a fresh page. Gives the time of each step, and the text of the screen after it. */
async function play(browser, files, script) {
	const page = await openScreen(browser, files)
	const errors = []
	page.on('pageerror', (error) => errors.push(error))
	const steps = []
	for (const step of script) {
		const time = await page.evaluate(([action, input]) => window.stopwatch[action](input), step)
		if (errors.length > 0) throw errors[0]
		if ((await page.locator('tbody tr').count()) !== 50) throw new Error('A page is not full')
		steps.push({ action: step[0], time, text: await page.textContent('#root') })
	}
	await page.close()
	return steps
}

function median(values) {
	const sorted = values.toSorted((a, b) => a - b)
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The median over the rounds of the mean time of that action in a round. */
function figure(rounds, name, action) {
	const means = rounds.map((round) => {
		const steps = round[name].filter((step) => step.action === action)
		return steps.reduce((sum, step) => sum + step.time, 0) / steps.length
	})
	return median(means)
}

async function race(browser, count) {
	const script = writeScript()
	const names = Object.keys(SCREENS)
	const builds = {}
	for (const name of names)
		builds[name] = await buildScreen(new URL(SCREENS[name], import.meta.url))

	const rounds = []
	while (rounds.length < count) {
		const round = {}
		for (const name of names) round[name] = await play(browser, builds[name], script)
		const at = round.lurcher.findIndex((step, index) => step.text !== round.plain[index].text)
		if (at >= 0) throw new Error(`The screens differ after step ${at}, a ${script[at][0]}`)
		rounds.push(round)
		names.reverse()
	}
	return rounds
}

function report(rounds) {
	const lines = Object.entries(WORK).map(([action, label]) => {
		const [ours, plain] = Object.keys(SCREENS).map((name) => figure(rounds, name, action))
		return [label, formatValue({}, ours), formatValue({}, plain), formatRatio(ours / plain)]
	})
	return formatTable([['Work', 'lurcher', 'Arrays and useMemo', 'Ratio'], ...lines], true)
}

let count
try {
	count = readRounds()
} catch (error) {
	console.error(`${error.message}\n${USAGE}`)
	process.exit(2)
}

const browser = await launchChromium()
try {
	console.log(report(await race(browser, count)))
	console.log(`\n${describeMachine({ name: `Chromium ${browser.version()}` })}; rounds: ${count}`)
} finally {
	await browser.close()
}
