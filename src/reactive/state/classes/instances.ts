import { inspectKey } from '../../../shared/inspect-key'
import { dropFieldsKey } from '../../../shared/raw-access'
import { ObjectRecord } from '../objects'
import type { Kind, StateRecord } from '../record'
import { findRecord } from '../registry'
import { convertFields, type Fields } from './fields'
import { catchLateFields } from './late-fields'

/** Inherits nothing, yet unlike a null-prototype object keeps the engine's fast layout. */
const NO_FIELDS = /* @__PURE__ */ Object.create(null)

/** One copy per instance, since Node tells a cycle by identity. */
const printed = /* @__PURE__ */ new WeakMap<object, Fields>()

/** Has Node's `console.log` print the values of fields, and not their accessors. */
function inspect(this: object): object {
	const record = findRecord<ObjectRecord>(this)
	if (!record?.extras.fields || record.constructor !== ObjectRecord) return this
	const copy = printed.get(record) ?? Object.create(Object.getPrototypeOf(this))
	printed.set(record, copy)
	for (const key of Reflect.ownKeys(copy)) delete copy[key]
	return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...this }))
}

function dropFields(this: object): void {
	const record = findRecord<ObjectRecord>(this)
	if (record) record.ownExtras().fields = undefined
}

/** Gives a prototype the methods that its instances need once their fields are converted. */
export function equip(prototype: object): void {
	if (!(inspectKey in prototype))
		Object.defineProperty(prototype, inspectKey, { value: inspect, writable: true })
	Object.defineProperty(prototype, dropFieldsKey, { value: dropFields })
}

/** Catching late fields slows assignments in the constructor, so a proxied class has it only at need. */
function closureMayAdd(instance: object, { makesClosures, assigned }: Kind): boolean {
	return makesClosures && assigned.some((key) => !(key in instance))
}

/**
 * Has writes to the raw instance notify, by turning its fields into accessors. Gives its record,
 * which if new and `unproxied` has the instance itself for its reactive form.
 */
export function trackInPlace(instance: object, kind: Kind, unproxied: boolean): StateRecord {
	const known = findRecord<StateRecord>(instance)
	const earlier = known?.extras.fields
	// A new store each time, which is how `@computed` knows that more fields are tracked.
	const fields = Object.create(
		NO_FIELDS,
		(earlier && Object.getOwnPropertyDescriptors(earlier)) as never,
	)
	// Ahead of the record's stamp, which would be the last property and cannot be deleted.
	convertFields(instance, kind, fields, unproxied)
	const record =
		known ?? new (kind.Record as NonNullable<Kind['Record']>)(instance, kind, unproxied)
	record.ownExtras().fields = fields
	if (!kind.catchesLateFields && kind.written && (unproxied || closureMayAdd(instance, kind))) {
		kind.catchesLateFields = true
		const net = catchLateFields(kind.written)
		if (net) equip(net)
	}
	return record
}
