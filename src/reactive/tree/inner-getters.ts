import { currentOwner } from '../graph/context'
import { DerivedNode } from '../graph/derived'
import { Recorder } from '../graph/recorder'

/**
 * Gives a test of whether the code that runs is on behalf of a getter, or a view's callback, that
 * began after this call. It holds until the caller returns.
 */
export function innerGetterTest(): () => boolean {
	const outer = currentOwner()
	return () => {
		for (let owner = currentOwner(); owner && owner !== outer; owner = owner.parent)
			if (owner instanceof DerivedNode || owner instanceof Recorder) return true
		return false
	}
}
