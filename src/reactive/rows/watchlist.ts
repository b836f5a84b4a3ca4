import type { Source } from '../graph/node'
import { Recorder, Sentinel } from '../graph/recorder'
import type { StateRecord } from '../state/record'
import { DECLINED, type RowReader } from '../state/seats'

class Watch extends Sentinel {
	constructor(
		private readonly list: Watchlist,
		source: Source,
	) {
		super(source)
	}

	protected onWake(): void {
		this.list.woken.push(this)
		this.list.changed.fire()
	}

	protected isOnlyRunning(): boolean {
		return this.list.isWriter
	}
}

/** All that any number of calls have read, each source once, whenever they were made. */
export class Watchlist extends Recorder implements RowReader<StateRecord> {
	readonly woken: Watch[] = []
	private readonly watches = new Map<Source, Watch>()

	get size(): number {
		return this.watches.size
	}

	/** Returns `call()`, and adds what it read. */
	add<Result>(call: () => Result): Result {
		return this.run(call, undefined)
	}

	/** After a change, the list is to be released and filled anew. */
	hasChanged(): boolean {
		return this.woken.splice(0).some((watch) => watch.hasChanged())
	}

	release(): void {
		for (const watch of this.watches.values()) watch.dispose()
		this.watches.clear()
		this.woken.length = 0
		this.takeEffects()?.dispose()
	}

	protected sentinelFor(source: Source): Sentinel {
		const watch = this.watches.get(source) ?? new Watch(this, source)
		this.watches.set(source, watch)
		return watch
	}

	// It has no rows, so every read goes through a source.

	read(): unknown {
		return DECLINED
	}

	note(): boolean {
		return false
	}

	hasNoted(): boolean {
		return false
	}
}
