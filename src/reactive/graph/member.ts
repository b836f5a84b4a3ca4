import { DerivedNode } from './derived'

/** A derived value that users know as the member `key` of `target`. */
export class Member<T> extends DerivedNode<T> {
	constructor(
		readonly target: object,
		readonly key: string,
		getter: () => T,
	) {
		super(getter)
	}
}
