const WARM_UP_PASSES = 2
const WARM_UP_MS = 100
const SAMPLE_MS = 50

/** A slow cell sits out the remaining rounds once it has used this much per round asked for. */
const BUDGET_MS_PER_ROUND = 200

function median(values) {
	const sorted = values.toSorted((a, b) => a - b)
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Asks a cell's session for something. A cell that fails keeps the error and leaves the race. */
async function ask(cell, method, ...args) {
	try {
		return await cell.session.call(method, cell.workload.name, ...args)
	} catch (error) {
		cell.error = error.message
	}
}

async function open(cell) {
	const opened = await ask(cell, 'open')
	if (!opened) return
	Object.assign(cell, opened)
	cell.spent = cell.workload.heapPer ? Infinity : opened.value
}

async function warmUp(cell) {
	const time = await ask(cell, 'sample', cell.workload.warmUpMs ?? WARM_UP_MS)
	cell.spent += time
	// A cell too slow to reach the rounds stands on its best time so far.
	cell.value = Math.min(cell.value, time)
}

async function sample(cell) {
	const start = performance.now()
	cell.samples.push(await ask(cell, 'sample', SAMPLE_MS))
	cell.spent += performance.now() - start
}

async function runStage(rows, { rounds, best, progress }) {
	const running = (row) => row.cells.filter((cell) => !cell.skipped && !cell.error)
	for (const cell of rows.flatMap(running)) {
		progress(`setting up ${cell.workload.name}: ${cell.label}`)
		await open(cell)
	}
	const sessions = new Set(rows.flatMap(running).map((cell) => cell.session))
	await Promise.allSettled([...sessions].map((session) => session.call('collect')))
	for (let round = -WARM_UP_PASSES; round < rounds; round++) {
		progress(round < 0 ? 'warming up' : `round ${round + 1} of ${rounds}`)
		for (const row of rows) {
			const cells = running(row)
			// Each round starts with another library.
			cells.push(...cells.splice(0, (round + WARM_UP_PASSES) % cells.length))
			for (const cell of cells) {
				if (cell.spent > rounds * BUDGET_MS_PER_ROUND) continue
				await (round < 0 ? warmUp(cell) : sample(cell))
			}
		}
	}
	for (const cell of rows.flatMap((row) => row.cells)) {
		if (cell.error) cell.value = undefined
		else if (cell.samples.length > 0) {
			cell.value = best ? Math.min(...cell.samples) : median(cell.samples)
		}
	}
}

/**
 * Races `entrants` (`{ label, library, scale }`) over `workloads`, and returns a row per workload
 * with a cell per entrant. The workloads of one stage are alive together and take turns.
 */
export async function race(engine, suiteName, workloads, entrants, options) {
	const sessions = []
	const closeSessions = () => Promise.all(sessions.splice(0).map((session) => session.close()))
	const rows = workloads.map((workload) => ({
		workload,
		cells: entrants.map((entrant) => ({
			...entrant,
			workload,
			skipped: workload.skip?.(entrant.library, entrant.scale),
			samples: [],
		})),
	}))
	try {
		for (const stage of new Set(workloads.map((workload) => workload.stage))) {
			const stageRows = rows.filter((row) => row.workload.stage === stage)
			// A global table that an earlier stage has grown would hold the new rows for nothing.
			if (stageRows.some((row) => row.workload.heapPer)) await closeSessions()
			for (const [index, { library, scale }] of entrants.entries()) {
				sessions[index] ??= await engine.start(suiteName, library, scale)
				for (const row of stageRows) row.cells[index].session = sessions[index]
			}
			await runStage(stageRows, options)
			await Promise.allSettled(sessions.map((session) => session.call('endStage')))
		}
		return rows
	} finally {
		await closeSessions()
	}
}

/** What makes a race void: an error, or libraries that computed different things. */
export function findFaults(rows) {
	return rows.flatMap(({ workload, cells }) => {
		const faults = cells
			.filter((cell) => cell.error)
			.map((cell) => `${workload.name}: ${cell.label} failed: ${cell.error}`)
		const checked = cells.filter((cell) => cell.checksum !== undefined)
		const [first] = checked
		if (checked.some((cell) => cell.scale === first.scale && cell.checksum !== first.checksum)) {
			const sums = checked.map((cell) => `${cell.label} ${cell.checksum}`)
			faults.push(`${workload.name}: checksums differ: ${sums.join(', ')}`)
		}
		return faults
	})
}
