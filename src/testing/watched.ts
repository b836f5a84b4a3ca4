/** True if something is subscribed to a signal or derived value. */
export function isWatched(source) {
	if (!('firstReader' in source)) throw new TypeError('isWatched: expected a source')
	return source.firstReader !== undefined
}
