import { queue } from '../graph/batch'
import { outside } from '../graph/context'

function ignore(): void {}

/** One promise of a resource, and the load that is to settle it. */
export class Attempt<T> {
	/** `waiting` for `params` to give something, `unusable` because they threw, or else as its load is. */
	state: 'waiting' | 'unusable' | 'loading' | 'settled' = 'waiting'
	error: unknown = undefined
	controller: AbortController | undefined = undefined
	resolve: (result: T | Promise<T>) => void = ignore
	reject: (error: unknown) => void = ignore
	readonly promise = new Promise<T>((resolve, reject) => {
		this.resolve = resolve
		this.reject = reject
	})

	constructor() {
		// The error is in `error`, so nobody is obliged to await it.
		this.promise.catch(ignore)
	}

	get isPending(): boolean {
		return this.state === 'waiting' || this.state === 'loading'
	}

	/** The listeners of the signal are the user's code, so they run when the batch ends. */
	abort(): void {
		const { controller } = this
		this.controller = undefined
		if (controller) afterBatch(() => controller.abort())
	}
}

/** Code that runs there is inside no getter, so it is free to read the resource. */
export function afterBatch(task: () => void): void {
	queue.push({ update: () => outside(task) })
}
