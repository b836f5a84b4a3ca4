import { readFileSync } from 'node:fs'
import { arch, cpus, totalmem, type } from 'node:os'
import { formatRatio, formatTable, formatValue, geometricMean } from './format.js'

const PACKAGES = {
	'db-ivm': '@tanstack/db-ivm',
	preact: '@preact/signals-core',
	solid: 'solid-js',
	'tanstack-db': '@tanstack/db',
	vue: '@vue/reactivity',
}

const ownValue = (row) => row?.cells.find((cell) => cell.library === 'lurcher')?.value

function formatCell({ workload, value, skipped }) {
	if (skipped) return 'left out'
	return value === undefined ? 'failed' : formatValue(workload, value)
}

function ratioToBestPeer(suite, row, peers = row.workload.against ?? suite.against ?? suite.peers) {
	const values = row.cells
		.filter((cell) => peers.includes(cell.library) && cell.value !== undefined)
		.map((cell) => cell.value)
	return values.length > 0 && ownValue(row) ? ownValue(row) / Math.min(...values) : undefined
}

function verdict(ratio, { limit, aim }) {
	if (ratio === undefined || limit === undefined) return ''
	const outcome = `${formatRatio(limit)} ${ratio <= limit ? 'met' : 'MISSED'}`
	return aim ? `${outcome}, aim ${formatRatio(aim)}` : outcome
}

function summaries(suite, rows) {
	const lines = []
	const ratios = rows
		.filter((row) => row.workload.inMean !== false)
		.map((row) => ratioToBestPeer(suite, row))
		.filter(Boolean)
	if (ratios.length > 0) {
		lines.push([suite.mean.label ?? 'geometric mean', geometricMean(ratios), suite.mean])
	}
	for (const growth of [suite.growth ?? []].flat()) {
		const [from, to] = [growth.from, growth.to].map((name) =>
			ownValue(rows.find((row) => row.workload.name === name)),
		)
		if (from && to) lines.push([growth.label ?? 'lurcher at 100× the rows', to / from, growth])
	}
	return lines
}

/** The ratio and verdict of a row, and those to a suite's second group of peers. */
function judgement(suite, row) {
	const { most, secondLimit } = row.workload
	const ratio = ratioToBestPeer(suite, row)
	const cells = [
		formatRatio(ratio),
		most ? `${most} B ${ownValue(row) <= most ? 'met' : 'MISSED'}` : verdict(ratio, row.workload),
	]
	if (!suite.second) return cells
	const second = ratioToBestPeer(suite, row, suite.second.against)
	return [...cells, formatRatio(second), verdict(second, { limit: secondLimit })]
}

/** The times of each library, lurcher's ratio to the best peer, and the targets. */
export function reportRace(suite, rows, markdown) {
	const labels = rows[0].cells.map((cell) => cell.label)
	const more = suite.second ? [suite.second.title, 'Target'] : []
	const blanks = (cells) => cells.map(() => '')
	const lines = [
		['Workload', ...labels, 'Ratio', 'Target', ...more],
		...rows.map((row) => [
			row.workload.name,
			...row.cells.map(formatCell),
			...judgement(suite, row),
		]),
		...summaries(suite, rows).map(([name, ratio, target]) => [
			name,
			...blanks(labels),
			formatRatio(ratio),
			verdict(ratio, target),
			...blanks(more),
		]),
	]
	const skipped = rows.some((row) => row.cells.some((cell) => cell.skipped))
	return [formatTable(lines, markdown), suite.note, skipped && suite.skipNote]
		.filter(Boolean)
		.join('\n\n')
}

/** lurcher at the usual sizes and at larger ones. */
export function reportGrowth(rows, markdown) {
	const lines = rows.map(({ workload, cells }) => [
		workload.name,
		...cells.map(formatCell),
		formatRatio(cells[1].value / cells[0].value || undefined),
	])
	const head = ['Workload', ...rows[0].cells.map((cell) => cell.label), 'Growth']
	return formatTable([head, ...lines], markdown)
}

export function describeMachine(engine) {
	const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
	return `${engine.name}, ${type()} ${arch()}, ${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}`
}

export function describeVersions(libraries) {
	const describe = (library) => {
		const name = PACKAGES[library] ?? library
		const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url)
		return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`
	}
	return libraries
		.filter((library) => library !== 'plain')
		.map(describe)
		.join(', ')
}
