/** A cycle, a runaway chain of effects, or the use of something disposed. */
export class ReactiveError extends Error {
	override name = 'ReactiveError'
}
