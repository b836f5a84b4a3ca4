import { expectFunction } from '../../shared/expect-function'
import { batch } from './batch'
import { outside } from './context'
import { type DependencyFunction, EffectNode, type Stop, start } from './effect'
import { HALTED, STALE } from './node'

type Schedule = (run: () => void) => unknown

/** It stays stale while it waits, so further writes stop short of it and no getter runs for it. */
class ScheduledEffect extends EffectNode {
	private isScheduled = false

	constructor(
		fn: (dep: DependencyFunction) => unknown,
		private readonly schedule: Schedule,
	) {
		super(fn, fn)
	}

	override update(): void {
		this.parent?.update?.()
		if (this.isScheduled || (this.flags & (STALE | HALTED)) !== STALE) return
		this.isScheduled = true
		// `requestAnimationFrame` refuses to be called as a method.
		const { schedule } = this
		try {
			outside(() => schedule(() => this.runIfScheduled()))
		} catch (error) {
			if (this.isScheduled) this.giveUp()
			throw error
		}
	}

	private runIfScheduled(): void {
		if (!this.isScheduled) return
		this.isScheduled = false
		outside(() => batch(() => super.update()))
	}

	/** No run will come, so the next change has to ask for one. */
	private giveUp(): void {
		this.isScheduled = false
		this.flags |= HALTED
		this.refreshSources()
		this.rearm()
	}
}

/**
 * An effect that runs now, and after changes when `schedule` says. `schedule(run)` is called once
 * until `run` is, which does nothing if the effect has stopped or nothing differs by then.
 *
 * @example
 * scheduledEffect(() => draw(scene), requestAnimationFrame)
 */
export function scheduledEffect(
	fn: (dep: DependencyFunction) => unknown,
	schedule: Schedule = queueMicrotask,
): Stop {
	expectFunction('scheduledEffect', fn)
	expectFunction('scheduledEffect', schedule, 'schedule')
	return start(new ScheduledEffect(fn, schedule))
}
