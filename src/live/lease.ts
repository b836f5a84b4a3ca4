import { batch } from '../reactive/graph/batch'

/** Something by which a stage's sources hold on to it. It must not lead back to the stage. */
export interface Hold {
	release(): void
}

let registry: FinalizationRegistry<Lease> | undefined
/** The leases that have yet to turn weak. */
const young = /* @__PURE__ */ new Set<Lease>()
let weakeningIsDue = false

/**
 * Releases a hold when its holder is collected, unless it was ended before.
 *
 * A lease must turn weak, or the registry would keep a source alive that leads back to the holder.
 * But a `WeakRef` pins its target until the running job ends, so it is only made after that:
 * a loop that makes and disposes of views then keeps nothing.
 */
export class Lease {
	private hold: Hold | WeakRef<Hold>

	constructor(holder: object, hold: Hold) {
		this.hold = hold
		registry ??= new FinalizationRegistry((lease) => batch(() => lease.end()))
		registry.register(holder, this, this)
		young.add(this)
		if (!weakeningIsDue) Promise.resolve().then(Lease.weaken)
		weakeningIsDue = true
	}

	private static weaken(): void {
		for (const lease of young) lease.hold = new WeakRef(lease.hold as Hold)
		young.clear()
		weakeningIsDue = false
	}

	end(): void {
		registry?.unregister(this)
		young.delete(this)
		const hold = this.hold instanceof WeakRef ? this.hold.deref() : this.hold
		hold?.release()
	}
}
