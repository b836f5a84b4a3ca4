import { unwrap } from '../../reactive'
import {
	type Container,
	Copier,
	dataContainerOf,
	emptyCopy,
	forEachProperty,
	heldValue,
	type Original,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'

/** True for a live instance whose private members or arrow fields a copy would lose. */
export function isUncopyable({ raw, kind, record }: Container): boolean {
	if (!kind.isClass || !record) return false
	let hasArrows = false
	if (record.extras.fields)
		forEachProperty(raw, record.extras.fields, ({ value }) => {
			hasArrows ||= typeof value === 'function'
		})
	return kind.usesPrivate || hasArrows
}

/** Copies in what is new, with its classes, its shared references and its cycles. */
export class Importer extends Copier {
	/** By the raw object that was given. */
	readonly copies = new Map<object, object>()

	/** `counterparts` has the objects of the state that stand for given ones already. */
	constructor(private readonly counterparts: ReadonlyMap<object, object>) {
		super(false)
	}

	protected copyOf(held: object, holder: Original | undefined, key: unknown): unknown {
		if (holder?.kind.rawKeys?.has(key as PropertyKey)) return held
		const item = heldValue(held)
		const container = isObject(item) && dataContainerOf(item)
		if (!container) return unwrap(item)
		const known = this.counterparts.get(container.raw) ?? this.copies.get(container.raw)
		if (known) return known
		if (isUncopyable(container)) return container.raw
		const copy = emptyCopy(container, true)
		this.copies.set(container.raw, copy)
		return this.begin(container, copy, holder, key)
	}
}
