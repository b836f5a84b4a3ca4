// Runs beside one library, in its own process or page, and does as the race tells it.

const BATCH_MS = 4

function hash(text) {
	let sum = 0
	for (let index = 0; index < text.length; index++) {
		sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0
	}
	return sum
}

const asPlain = (_, value) => (value instanceof Map ? Object.fromEntries(value) : value)

async function heapInUse() {
	// A WeakRef holds its target until the job ends, hence the pauses.
	for (let pass = 0; pass < 2; pass++) {
		await new Promise((resolve) => setTimeout(resolve))
		globalThis.gc()
	}
	const { heapUsed, arrayBuffers } = process.memoryUsage()
	return heapUsed + arrayBuffers
}

/** Takes `steps` steps and returns the milliseconds they took. */
function runBatch(instance, steps) {
	const { step, prepare, turn } = instance
	prepare?.(steps)
	const start = performance.now()
	// The result is stored so that the compiler cannot drop the work.
	for (let index = 1; index <= steps; index++) instance.result = step(turn + index)
	const elapsed = performance.now() - start
	instance.turn += steps
	return elapsed
}

export function createSession(suite, library, scale) {
	const instances = new Map()
	let shared = {}

	return {
		/** Sets a workload up and checks it. Its `value` is bytes, or the cold time of a step. */
		async open(name) {
			const workload = suite.workloads.find((candidate) => candidate.name === name)
			const { heapPer, checks = 20, longestBatch = Infinity } = workload
			if (workload.data) shared.data = workload.data(scale)
			const heapBefore = heapPer && (await heapInUse())
			const made = workload.setup(library, scale, shared)
			const bytes = heapPer && ((await heapInUse()) - heapBefore) / (heapPer * scale)
			const { step, prepare } = typeof made === 'function' ? { step: made } : made
			const instance = { step, prepare, longestBatch, steps: 1, turn: 0, result: undefined }
			instances.set(name, instance)

			let checksum = 0
			let elapsed = 0
			for (let check = 0; check < checks; check++) {
				elapsed += runBatch(instance, 1)
				checksum = hash(`${checksum} ${JSON.stringify(instance.result, asPlain)}`)
			}
			return { checksum, value: heapPer ? bytes : elapsed / checks }
		},

		/** Steps for about `duration` milliseconds and returns the mean time of a step. */
		sample(name, duration) {
			const instance = instances.get(name)
			const end = performance.now() + duration
			let elapsed = 0
			let steps = 0
			do {
				const batchTime = runBatch(instance, instance.steps)
				elapsed += batchTime
				steps += instance.steps
				if (batchTime < BATCH_MS) {
					instance.steps = Math.min(instance.steps * 2, instance.longestBatch)
				}
			} while (performance.now() < end)
			return elapsed / steps
		},

		/** Clears the garbage of the set-up, which no workload should pay for. */
		collect: () => globalThis.gc?.(),

		/** Drops every open workload, so that its heap does not weigh on the next ones. */
		endStage() {
			instances.clear()
			shared = {}
			globalThis.gc?.()
		},
	}
}
