import { same } from '../../shared/same'
import { outside } from '../graph/context'
import { DerivedNode } from '../graph/derived'
import type { Source } from '../graph/node'
import { Sentinel } from '../graph/recorder'
import { heldValue } from './containers'
import { Member } from './members'

class Alarm extends Sentinel {
	constructor(
		source: Source,
		protected readonly onWake: () => void,
	) {
		super(source)
	}

	protected isOnlyRunning(): boolean {
		return false
	}
}

/** To start or stop throwing is a change like any other. The error is for those who read the value. */
function valueOrError(holder: object): unknown {
	try {
		return heldValue(holder)
	} catch (error) {
		return error
	}
}

/** A derived value or a view. To read it runs user code, so a write only calls `onWake`. */
export class ComputedMember extends Member {
	hasBeenRead = false
	held: unknown[] = []
	private value: unknown = undefined
	private readonly result: DerivedNode<unknown>
	private readonly alarm: Alarm

	constructor(holder: object, anchor: Member | undefined, onWake: () => void) {
		super(holder, anchor)
		this.result = new DerivedNode(() => valueOrError(holder))
		this.alarm = new Alarm(this.result, onWake)
	}

	/** Catches up, and returns whether the value differs. */
	read(): boolean {
		const value = outside(() => this.result.value)
		this.alarm.expire()
		this.alarm.join()
		this.hasBeenRead = true
		if (same(value, this.value)) return false
		this.value = value
		// The array of a view is frozen, and so is no member itself.
		this.held = Array.isArray(value) && Object.isFrozen(value) ? value : [value]
		return true
	}

	forEachHeld(visit: (value: unknown) => void): void {
		for (const value of this.held) visit(value)
	}

	stopListening(): void {
		this.alarm.dispose()
	}
}
