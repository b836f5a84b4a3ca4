import { shortNameOf } from '../../build/short-names.mjs'

/** True if something is subscribed to a signal or derived value. */
export function isWatched(source) {
	if (!(shortNameOf.firstReader in source)) throw new TypeError('isWatched: expected a source')
	return source[shortNameOf.firstReader] !== undefined
}
