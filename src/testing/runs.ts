import { effect } from '../reactive'

/** Starts an effect, and returns the growing list of what `read` gave on each run. */
export function runsOf<T>(read: () => T): T[] {
	const results: T[] = []
	effect(() => void results.push(read()))
	return results
}
