import type { Stop } from '../reactive'
import {
	explainWrite,
	onRerun,
	type Rerun,
	tapEveryWrite,
	type WriteTap,
} from '../reactive/internal'
import { disposeKey } from '../shared/dispose'
import { expectFunction } from '../shared/expect-function'
import { causeOf } from './cause'
import { formatRerun } from './format'

function explainingTap(): WriteTap {
	return {
		afterMutation: (record, mutation) => explainWrite(() => causeOf(record, mutation)),
		afterSignalWrite(signal, oldValue): void {
			const value = signal.latest
			explainWrite(() => ({ target: signal, key: 'value', oldValue, value }))
		},
	}
}

function log(rerun: Rerun): void {
	console.log(formatRerun(rerun))
}

/**
 * Tells `listener` of each re-run of an effect, a watcher or an `observer` component, with the
 * writes that led to it. With no listener, logs a line for each. Returns `stop`.
 */
export function trace(listener: (rerun: Rerun) => void = log): Stop {
	expectFunction('trace', listener)
	const removeTap = tapEveryWrite(explainingTap())
	const removeListener = onRerun(listener)
	const stop = (): void => {
		removeListener()
		removeTap()
	}
	return Object.assign(stop, { [disposeKey]: stop }) as Stop
}
