import { DerivedNode } from '../graph/derived'

/** What every member of a resource reads, so it is watched as long as any of them is. */
export class RequestNode extends DerivedNode<object> {
	isWatched = false

	/** `onUnwatched` is called where no user code may run. */
	constructor(
		getter: () => object,
		private readonly onUnwatched: () => void,
	) {
		super(getter)
	}

	override attach(): void {
		super.attach()
		this.isWatched = true
	}

	override detach(): void {
		super.detach()
		this.isWatched = false
		this.onUnwatched()
	}
}
