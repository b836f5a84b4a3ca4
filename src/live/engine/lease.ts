import { batch } from '../../reactive/internal'
import { type Reference, weakly } from './weakly'

/** Something by which a stage's sources hold on to it. It must not lead back to the stage. */
export interface Hold {
	release(): void
}

let registry: FinalizationRegistry<Lease> | undefined
/** The leases that have yet to turn weak. */
const young = /* @__PURE__ */ new Set<Lease>()
let weakeningIsDue = false

/**
 * Releases a hold when its holder is collected, unless it was ended before. Where the runtime has
 * no `FinalizationRegistry`, only `end` does.
 *
 * A lease must turn weak, or the registry would keep a source alive that leads back to the holder.
 * But a `WeakRef` pins its target until the running job ends, so it is only made after that:
 * a loop that makes and disposes of views then keeps nothing.
 */
export class Lease {
	private hold: Reference<Hold>

	constructor(holder: object, hold: Hold) {
		this.hold = { deref: () => hold }
		if (typeof FinalizationRegistry !== 'function') return
		registry ??= new FinalizationRegistry(Lease.expire)
		registry.register(holder, this, this)
		young.add(this)
		if (!weakeningIsDue) Promise.resolve().then(Lease.weaken)
		weakeningIsDue = true
	}

	private static expire(lease: Lease): void {
		batch(() => lease.end())
	}

	private static weaken(): void {
		for (const lease of young) lease.hold = weakly(lease.hold.deref() as Hold)
		young.clear()
		weakeningIsDue = false
	}

	end(): void {
		registry?.unregister(this)
		young.delete(this)
		this.hold.deref()?.release()
	}
}
