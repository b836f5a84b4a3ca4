import { graphOptions, type ReactiveOptions } from './options'

let hasClaimed = false

/**
 * Each copy of the library has a graph of its own, and nothing else would tell of a second one.
 * Called wherever a source or a reader is made, since an import must change nothing.
 */
export function claimRealm(): void {
	if (!hasClaimed) claim()
}

function claim(): void {
	hasClaimed = true
	const key = Symbol.for('lurcher')
	// A bundle of signals alone has no default for `warn`.
	const { warn = console.warn } = graphOptions as Partial<ReactiveOptions>
	if (key in globalThis)
		warn("[reactive] Two copies of lurcher ignore each other's state: load only one")
	else Reflect.defineProperty(globalThis, key, { configurable: true })
}
