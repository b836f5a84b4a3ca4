const round = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 })

export const formatRatio = (ratio) => (ratio === undefined ? '' : `${round(ratio)}×`)

export const geometricMean = (values) =>
	Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** A workload's value is in bytes or in milliseconds. */
export function formatValue(workload, value) {
	if (workload.heapPer) return `${round(value)} B`
	if (value < 0.001) return `${round(value * 1e6)} ns`
	if (value < 1) return `${round(value * 1000)} µs`
	return value < 1000 ? `${round(value)} ms` : `${round(value / 1000)} s`
}

/** The first line is the head. Text is on the left of the first column, and right of the others. */
export function formatTable(lines, markdown) {
	const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)))
	const pad = (text, column) => text[column ? 'padStart' : 'padEnd'](widths[column])
	const rule = widths.map((width, column) =>
		markdown && column ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width),
	)
	return [lines[0], rule, ...lines.slice(1)]
		.map((line) => line.map(pad))
		.map((line) => (markdown ? `| ${line.join(' | ')} |` : line.join('  ').trimEnd()))
		.join('\n')
}
