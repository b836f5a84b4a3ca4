import { expectTypeOf } from 'vitest'
import { derived, reactive, signal, toPlain } from '../reactive'
import {
	applyPatch,
	type JsonPatch,
	onPatch,
	type Patch,
	reconcile,
	type Snapshot,
	snapshot,
	toJsonPatch,
	transaction,
	undoHistory,
} from '.'

interface Row {
	sku: string
	value: number
	tags: string[]
	children?: Row[]
}
const state = reactive({ rows: [] as Row[], byId: new Map<string, Row>(), at: new Date() })

const copy = snapshot(state)
expectTypeOf(copy.rows).toEqualTypeOf<readonly Snapshot<Row>[]>()
expectTypeOf(copy.rows[0].tags).toEqualTypeOf<readonly string[]>()
expectTypeOf(copy.byId).toEqualTypeOf<ReadonlyMap<string, Snapshot<Row>>>()
expectTypeOf(copy.at).toEqualTypeOf<Date>()
// @ts-expect-error read-only
copy.rows[0].value = 1

const holders = { count: signal(0), list: [derived(() => ({ label: '' }))] }
expectTypeOf(snapshot(holders).count).toEqualTypeOf<number>()
expectTypeOf(snapshot(holders).list[0]).toEqualTypeOf<{ readonly label: string }>()
expectTypeOf(toPlain(holders)).toEqualTypeOf<{ count: number; list: { label: string }[] }>()
expectTypeOf(toPlain(state)).toEqualTypeOf<typeof state>()
expectTypeOf(toPlain(JSON.parse(''))).toBeAny()
export const cloned = <T>(value: T): T => toPlain(value)

expectTypeOf(reconcile(state, copy)).toEqualTypeOf<typeof state>()
reconcile(state, JSON.parse(''), { key: 'sku' })
reconcile(state.byId, state.rows, { key: (row) => row.sku })
reconcile(state.rows, [], { key: (row) => expectTypeOf(row).toEqualTypeOf<Row>() })
reconcile(holders, { count: 1 })
// @ts-expect-error of another type
reconcile(state, { rows: [{ sku: 1 }] })
export const load = <T extends object>(target: T, next: T): T => reconcile(target, next)

onPatch(state, (patches) => {
	expectTypeOf(patches).toEqualTypeOf<Patch[]>()
	expectTypeOf(applyPatch(state, patches)).toEqualTypeOf<typeof state>()
	expectTypeOf(toJsonPatch(patches)).toEqualTypeOf<JsonPatch[]>()
	applyPatch(state, toJsonPatch(patches))
})
applyPatch(state, [{ op: 'move', from: '/rows/0', path: ['rows', 1] }])
// @ts-expect-error `from` is missing
applyPatch(state, [{ op: 'copy', path: '/rows/0' }])

expectTypeOf(transaction(() => 1).value).toEqualTypeOf<number>()
expectTypeOf(undoHistory(state).ignore(() => '')).toEqualTypeOf<string>()
