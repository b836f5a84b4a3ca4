import { type Job, queue } from '../graph/batch'

const tasks = /* @__PURE__ */ new Set<() => void>()

/** Goes to the back of the queue for as long as another job is behind it. */
const lastJob: Job = {
	update(): void {
		if (queue[queue.length - 1] !== lastJob) queue.push(lastJob)
		else {
			for (const task of tasks) {
				tasks.delete(task)
				task()
			}
		}
	},
}

/** Calls `task` once, when the write or batch under way and all its effects are over. It must not throw or write. */
export function afterEffects(task: () => void): void {
	if (!tasks.size) queue.push(lastJob)
	tasks.add(task)
}
