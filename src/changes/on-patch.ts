import type { Stop } from '../reactive'
import { Reaction } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { expectState } from './edit'
import { PatchLog } from './patches/patch-log'
import { CycleError } from './patches/tree-copy'
import type { Patch } from './patches/types'

export interface OnPatchOptions {
	/** Also call the listener at set-up, with one patch that replaces the root. */
	immediate?: boolean
}

function named(error: unknown): unknown {
	return error instanceof CycleError ? new TypeError(`onPatch: ${error.message}`) : error
}

/**
 * Calls `listener` with the patches of each write or batch below `root`. Replaying them on a copy
 * gives the state. It belongs to the enclosing effect or scope.
 */
export function onPatch(
	root: object,
	listener: (patches: Patch[]) => unknown,
	options?: OnPatchOptions,
): Stop {
	const record = expectState('onPatch', root)
	expectFunction('onPatch', listener, 'listener')
	const log = new PatchLog(record, !!options?.immediate)

	function deliver(): void {
		let patches: Patch[]
		try {
			patches = log.take()
		} catch (error) {
			throw named(error)
		}
		if (patches.length) listener(patches)
	}

	const reaction: Reaction = new Reaction(
		listener,
		() => {
			log.written.track()
			reaction.deliver(deliver)
		},
		() => log.dispose(),
	)
	try {
		log.check()
		return reaction.start()
	} catch (error) {
		// Nobody will hold its `stop`.
		reaction.stopper()()
		throw named(error)
	}
}
