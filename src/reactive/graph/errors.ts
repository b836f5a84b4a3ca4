/** A cycle, a runaway chain of effects, or the use of something disposed. */
export class ReactiveError extends Error {
	override name = 'ReactiveError'
}

export function expectFunction(caller: string, value: unknown): void {
	if (typeof value !== 'function') throw new TypeError(`${caller}: expected a function`)
}
