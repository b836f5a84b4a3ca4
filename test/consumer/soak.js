// Runs one workload, named by the first argument, for the number of rounds that follows it. Prints the
// heap's size in bytes after the first tenth and at the end. The state lives throughout, as an application's does.
import { setImmediate as nextJob } from 'node:timers/promises'
import { derived, effect, live, observe, reactive, watch } from 'lurcher'
import { FEATURES } from './soak-features.js'

const name = process.argv[2]
const ROUNDS = Number(process.argv[3])

const state = reactive({ count: 0, rows: [{ n: 1 }], byName: {}, byId: new Map() })
const ignore = () => {}
const amount = (row) => row.n

function stoppedEffects() {
	const double = derived(() => state.count * 2)
	const stop = effect(() => effect(() => double.value))
	state.count++
	stop()
}

function droppedEffects(round) {
	const own = reactive({ round })
	effect(() => own.round)
	own.round++
	void derived(() => state.count).value
}

function objectKey(round) {
	const key = `k${round}`
	const stop = effect(() => state.byName[key])
	state.byName[key] = round
	delete state.byName[key]
	stop()
}

function mapKey(round) {
	const stop = effect(() => state.byId.get(round))
	state.byId.set(round, round)
	state.byId.delete(round)
	stop()
}

function stoppedWatchers() {
	const stops = [
		watch(() => state.count, ignore),
		watch(state.rows, ignore, { deep: true }),
		observe(state.rows, ignore),
	]
	state.count++
	for (const stop of stops) stop()
}

function droppedWatchers(round) {
	const own = reactive({ round })
	watch(own, ignore, { deep: true })
	observe(own, ignore)
	own.round++
}

const OPERATORS = ['filter', 'map', 'sortBy', 'unique', 'flatMap']
const shared = live(state.rows)

function read(view) {
	if (view.value.length !== 1) throw new Error('The view is wrong')
	return view
}

const sourceView = () => read(live(state.rows))
const stepView = (round) => read(shared[OPERATORS[round % OPERATORS.length]](amount))

const queue = reactive(new Set())
const queued = live(queue)
const kept = [queued.sortBy(amount), queued.unique(amount), live(queued.groupBy(amount))]

function rowThroughKeptViews(round) {
	queue.add({ n: round })
	if (queue.size > 10) queue.delete(queued.at(0))
	for (const view of kept) void view.length
}

/** Each round takes the next of its workload's steps. */
const WORKLOADS = {
	effects: [stoppedEffects, droppedEffects],
	keys: [objectKey, mapKey],
	watchers: [stoppedWatchers, droppedWatchers],
	'disposed views': [() => sourceView().dispose(), (round) => stepView(round).dispose()],
	'dropped views': [sourceView, ...Array(17).fill(stepView), rowThroughKeptViews],
}

function heap() {
	gc()
	return process.memoryUsage().heapUsed
}

async function settle() {
	for (let pass = 0; pass < 3; pass++) {
		await nextJob()
		gc()
		await nextJob()
	}
}

const steps = WORKLOADS[name] ?? FEATURES[name]()
// Finalizers run, weak references let go and loads end between jobs. All else runs in one synchronous job.
const pauses = ['dropped views', 'indexes', 'snapshots', 'resources'].includes(name)
const sizes = []
for (let round = 1; round <= ROUNDS; round++) {
	steps[round % steps.length](round)
	if (pauses && round % 500 === 0) await nextJob()
	if (round !== ROUNDS / 10 && round !== ROUNDS) continue
	if (pauses) await settle()
	sizes.push(heap())
}
console.log(JSON.stringify(sizes))
