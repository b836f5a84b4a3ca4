import { formatRatio, formatValue, geometricMean } from './format.js'

const MARGIN = 20
const PANEL = { width: 420, height: 152 }
const BAR = { left: 96, longest: 230, height: 16, pitch: 23 }
const COLORS = { own: '#0b7285', peer: '#adb5bd', text: '#212529', faint: '#5c636a' }

const escapeXml = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
const text = (x, y, content, attributes = '') =>
	`<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`

/** A bar per library: one workload's value, or the mean of all as a multiple of the lowest. */
function barsOf(suite, rows) {
	const { workload } = suite.chart
	const shown = rows.filter((row) => !workload || row.workload.name === workload)
	if (shown.length === 0) return []
	const bars = shown[0].cells
		.map(({ label }, index) => ({
			label,
			value: geometricMean(shown.map((row) => row.cells[index].value)),
		}))
		.filter((bar) => bar.value > 0)
		.sort((a, b) => a.value - b.value)
	return bars.map((bar) => ({
		...bar,
		figure: workload
			? formatValue(shown[0].workload, bar.value)
			: formatRatio(bar.value / bars[0].value),
	}))
}

function drawPanel({ suite, rows, bars }, index) {
	const x = MARGIN + (index % 2) * PANEL.width
	const y = MARGIN + Math.floor(index / 2) * PANEL.height
	const quantity = rows.every((row) => row.workload.heapPer) ? 'Heap' : 'Time'
	const caption = suite.chart.workload
		? quantity
		: `${quantity}, geometric mean of ${rows.length} workloads`
	const shapes = bars.flatMap(({ label, value, figure }, rank) => {
		const top = 42 + rank * BAR.pitch
		const width = Math.max(1, Math.round((value / bars.at(-1).value) * BAR.longest))
		const own = label === 'lurcher'
		const weight = own ? 'font-weight="bold"' : ''
		return [
			text(BAR.left - 8, top + 12, label, `text-anchor="end" ${weight}`),
			`<rect x="${BAR.left}" y="${top}" width="${width}" height="${BAR.height}" fill="${own ? COLORS.own : COLORS.peer}"/>`,
			text(BAR.left + width + 6, top + 12, figure, weight),
		]
	})
	return [
		`<g transform="translate(${x} ${y})">`,
		text(0, 12, suite.chart.title, 'font-size="15" font-weight="bold"'),
		text(0, 30, caption, `font-size="12" fill="${COLORS.faint}"`),
		...shapes,
		'</g>',
	].join('\n')
}

/** Draws a panel for each `{ suite, rows }`, and returns the SVG. */
export function drawChart(results, machine) {
	const panels = results
		.map(({ suite, rows }) => ({ suite, rows, bars: barsOf(suite, rows) }))
		.filter((panel) => panel.bars.length > 0)
	const width = 2 * (MARGIN + PANEL.width)
	const height = 2 * MARGIN + Math.ceil(panels.length / 2) * PANEL.height + 8
	const footer = `Shorter is better. ${machine}`
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="${COLORS.text}">`,
		'<title>Time and memory of lurcher and its peers</title>',
		`<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
		...panels.map(drawPanel),
		text(MARGIN, height - MARGIN, footer, `font-size="12" fill="${COLORS.faint}"`),
		'</svg>\n',
	].join('\n')
}
