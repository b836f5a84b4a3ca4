import { outside } from './context'
import { claimRealm } from './copies'

/**
 * Makes a node that is kept for good, and holds nothing of the user's. V8 forgets the shape of a
 * class once its last instance is collected, and drops all the code that was compiled for it. Each
 * kind of node has one, made at its first use, since an import must do nothing.
 */
export function makeSpecimen<Node>(make: () => Node): Node {
	claimRealm()
	return outside(make)
}
