import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { drawChart } from './harness/chart.js'
import { chromiumEngine, nodeEngine } from './harness/engines.js'
import { findFaults, race } from './harness/race.js'
import { describeMachine, describeVersions, reportGrowth, reportRace } from './harness/report.js'

const SUITES = [
	'graph',
	'state',
	'deep-watch',
	'table',
	'views',
	'indexes',
	'changes',
	'helpers',
	'memory',
]
const BROWSER_SUITES = ['graph', 'state', 'table']

const USAGE = `Usage: npm run bench -- [suite ...] [options]

Suites: ${SUITES.join(', ')} (default: all)

  -w, --workload TEXT  only workloads whose name contains TEXT; may be repeated
  -l, --library NAME   only this library; may be repeated
  -r, --rounds N       timed rounds (default 9); a figure is their median
      --best           take the best round instead, which is steadier on a busy machine
      --chromium       run in Chromium (${BROWSER_SUITES.join(', ')})
      --scale N        run lurcher alone, at the usual sizes and at N times those
      --report         print Markdown and draw docs/performance.svg
      --node=OPTION    pass an option to each library's process, as in --node=--cpu-prof
  -h, --help`

function positiveInteger(name, text) {
	if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} needs a positive integer, not ${text}`)
	return Number(text)
}

function readOptions() {
	const { values, positionals } = parseArgs({
		allowPositionals: true,
		options: {
			workload: { type: 'string', short: 'w', multiple: true, default: [''] },
			library: { type: 'string', short: 'l', multiple: true },
			rounds: { type: 'string', short: 'r', default: '9' },
			best: { type: 'boolean' },
			chromium: { type: 'boolean' },
			scale: { type: 'string' },
			report: { type: 'boolean' },
			node: { type: 'string', multiple: true, default: [] },
			help: { type: 'boolean', short: 'h' },
		},
	})
	const available = values.chromium ? BROWSER_SUITES : SUITES
	const unknown = positionals.find((name) => !available.includes(name))
	if (unknown) throw new Error(`The suite ${unknown} is not one of ${available.join(', ')}`)
	return {
		...values,
		suites: positionals.length > 0 ? positionals : available,
		rounds: positiveInteger('rounds', values.rounds),
		scale: values.scale && positiveInteger('scale', values.scale),
	}
}

function entrantsOf(suite, options) {
	if (options.scale) {
		return [1, options.scale].map((scale) => ({
			label: `${scale}× size`,
			library: 'lurcher',
			scale,
		}))
	}
	return ['lurcher', ...suite.peers]
		.filter((library) => options.library?.includes(library) ?? true)
		.map((library) => ({ label: library, library, scale: 1 }))
}

/** The races that the options select: `{ name, suite, workloads, entrants }`. */
async function plan(options) {
	const races = []
	for (const name of options.suites) {
		const { default: suite } = await import(`./suites/${name}.js`)
		const workloads = suite.workloads
			.filter((workload) => options.workload.some((text) => workload.name.includes(text)))
			.filter((workload) => !(options.chromium && workload.heapPer))
		const entrants = entrantsOf(suite, options)
		if (workloads.length > 0 && entrants.length > 0)
			races.push({ name, suite, workloads, entrants })
	}
	const libraries = [...new Set(races.flatMap((one) => one.entrants.map(({ library }) => library)))]
	const unknown = options.library?.find((library) => !libraries.includes(library))
	if (unknown) throw new Error(`The library ${unknown} is in none of the chosen races`)
	if (races.length === 0) throw new Error('No workload matches')
	return { races, libraries }
}

/** Rewrites one line on a terminal; elsewhere, prints a line every few seconds. */
function createProgress(title) {
	let printedAt = -Infinity
	return (message) => {
		if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${message && `${title}: ${message}`}`)
		else if (message && performance.now() - printedAt > 5000) {
			printedAt = performance.now()
			console.error(`${title}: ${message}`)
		}
	}
}

async function run(engine, options, { races, libraries }) {
	const machine = describeMachine(engine)
	console.log(`${machine}.\n\n${describeVersions(libraries)}.\n`)
	const results = []
	for (const { name, suite, workloads, entrants } of races) {
		const progress = createProgress(suite.title)
		const rows = await race(engine, name, workloads, entrants, { ...options, progress })
		progress('')
		const table = options.scale
			? reportGrowth(rows, options.report)
			: reportRace(suite, rows, options.report)
		console.log(`${options.report ? '### ' : ''}${suite.title}\n\n${table}\n`)
		for (const fault of findFaults(rows)) {
			console.error(fault)
			process.exitCode = 1
		}
		results.push({ suite, rows })
	}
	if (options.report && !options.scale && !options.chromium && !process.exitCode) {
		writeFileSync(new URL('../docs/performance.svg', import.meta.url), drawChart(results, machine))
	}
}

let options
let selection
try {
	options = readOptions()
	selection = await plan(options)
} catch (error) {
	console.error(`${error.message}\n\n${USAGE}`)
	process.exit(2)
}

if (options.help) console.log(USAGE)
else {
	const engine = options.chromium ? await chromiumEngine() : nodeEngine(options.node)
	try {
		await run(engine, options, selection)
	} finally {
		await engine.close()
	}
}
