import { Subject } from 'rxjs'

/** A Subject that lets a wiring stand between its `next` and its subscribers. */
export class Stream<T> extends Subject<T> {
	/** While this has a subscriber, it gets what `next` is given, in place of the stream's own. */
	readonly inlet: Subject<T> = new Subject()

	override next(value: T): void {
		if (this.inlet.observed && !this.isStopped) this.inlet.next(value)
		else this.publish(value)
	}

	/** Gives a value straight to the subscribers. */
	publish(value: T): void {
		super.next(value)
	}
}
