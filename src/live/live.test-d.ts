import { expectTypeOf } from 'vitest'
import type { Derived } from '../reactive'
import { arrayEvents, type KeyChange, live, observe, type SpliceChange, type View } from '.'

interface Row {
	id: string
	price: number
}
declare const rows: Row[]
declare const byId: Map<string, Row>
declare const mixed: View<string | number>
const view = live(rows)

expectTypeOf(view).toEqualTypeOf<View<Row>>()
expectTypeOf(live(byId)).toEqualTypeOf<View<Row>>()
expectTypeOf(live(() => byId)).toEqualTypeOf<View<Row>>()
expectTypeOf(live(() => byId.keys())).toEqualTypeOf<View<string>>()
expectTypeOf(live(new Set(rows))).toEqualTypeOf<View<Row>>()
expectTypeOf(live(view)).toEqualTypeOf<View<Row>>()
expectTypeOf(view.value).toEqualTypeOf<readonly Row[]>()
expectTypeOf(view.at(0)).toEqualTypeOf<Row | undefined>()
expectTypeOf([...view]).toEqualTypeOf<Row[]>()
expectTypeOf(view).toExtend<Disposable>()
expectTypeOf(view).toExtend<View<{ id: string }>>()

expectTypeOf(view.map((row) => row.id)).toEqualTypeOf<View<string>>()
expectTypeOf(mixed.filter((item) => typeof item === 'string')).toEqualTypeOf<View<string>>()
expectTypeOf(view.flatMap((row) => (row.id ? [row.price] : []))).toEqualTypeOf<View<number>>()
expectTypeOf(view.flatMap(() => mixed)).toEqualTypeOf<View<string | number>>()
expectTypeOf(mixed.concat(view, rows, null)).toEqualTypeOf<View<string | number | Row | null>>()
expectTypeOf(view.groupBy((row) => row.id)).toEqualTypeOf<ReadonlyMap<string, View<Row>>>()
expectTypeOf(live(view.groupBy((row) => row.id))).toEqualTypeOf<View<View<Row>>>()
expectTypeOf(view.slice(() => 1, -1)).toEqualTypeOf<View<Row>>()

expectTypeOf(view.map((row) => row.price).sum()).toEqualTypeOf<Derived<number>>()
expectTypeOf(view.min((row) => row.id)).toEqualTypeOf<Derived<string | undefined>>()
expectTypeOf(mixed.max()).toEqualTypeOf<Derived<string | number | undefined>>()
expectTypeOf(mixed.find((item) => typeof item === 'number').value).toEqualTypeOf<
	number | undefined
>()
expectTypeOf(view.reduce((text, row) => text + row.id, '')).toEqualTypeOf<Derived<string>>()

// @ts-expect-error a callback gets no index
view.map((_row: Row, index: number) => index)
// @ts-expect-error rows are not numbers
view.sum()
// @ts-expect-error ids are not numbers
view.average((row) => row.id)
// @ts-expect-error not an order
view.sortBy((row) => row.id, 'up')
// @ts-expect-error read-only
view.value.push(rows[0])
// @ts-expect-error not a list
live(rows[0])

observe(rows, (change) => expectTypeOf(change).toEqualTypeOf<SpliceChange<Row>>())
observe(view, (change) => expectTypeOf(change).toEqualTypeOf<SpliceChange<Row>>())
observe(byId, (change) => expectTypeOf(change).toEqualTypeOf<KeyChange<string, Row>>())
observe(new Set(rows), (change) => expectTypeOf(change).toEqualTypeOf<KeyChange<Row, Row>>())
observe(rows[0], (change) => expectTypeOf(change.key).toEqualTypeOf<keyof Row>())
observe(rows[0], ({ value }) => expectTypeOf(value).toEqualTypeOf<number | undefined>(), {
	key: 'price',
})
// @ts-expect-error no such property
observe(rows[0], () => {}, { key: 'cost' })
// @ts-expect-error a view cannot be stopped from changing
observe(view, () => {}, { before: true })
// @ts-expect-error a view's key is an index
observe(view, () => {}, { key: 'value' })
export const observeAny = <T extends object>(target: T) =>
	observe(target, ({ key }): keyof T => key, { before: true })

arrayEvents(rows).on('add', (row, index) => {
	expectTypeOf(row).toEqualTypeOf<Row>()
	expectTypeOf(index).toEqualTypeOf<number>()
})
observe({ sortBy: 'name' }, ({ key }) => expectTypeOf(key).toEqualTypeOf<'sortBy'>())

declare const direction: 'asc' | 'desc'
view.sortBy(
	(row) => row.id,
	() => direction,
)
view.sortBy((row) => row.id, { order: () => direction, compare: new Intl.Collator().compare })
view.sortBy((row) => row.price, { compare: (a, b) => a - b })
view.sortBy((row) => [row.id, row.price], [{ compare: (a, b) => a.localeCompare(b) }, 'desc'])
view.sortBy((row): unknown => row.id, 'desc')
// @ts-expect-error the keys are numbers
view.sortBy((row) => row.price, { compare: (a: string, b: string) => a.localeCompare(b) })
// @ts-expect-error the key is no array
view.sortBy((row) => row.price, ['asc'])
expectTypeOf(view.keyBy((row) => row.id)).toEqualTypeOf<ReadonlyMap<string, Row>>()
expectTypeOf(
	view.whereIn(
		(row) => row.id,
		() => new Set(['a']),
	),
).toEqualTypeOf<View<Row>>()
expectTypeOf(
	view.between(
		(row) => row.price,
		undefined,
		() => 5,
	),
).toEqualTypeOf<View<Row>>()
// @ts-expect-error a string is not a list of values
view.whereIn((row) => row.id, 'ab')
// @ts-expect-error prices are not strings
view.between((row) => row.price, 'a')
view.sortBy((row) => [row.id, row.price], ['asc', () => direction])
view.sortBy((row) => row.id.split('.'), ['desc', 'asc'])
view.sortBy((row) => [row.id, row.price], 'desc')
view.sortBy((row) => [row.id, row.price], [{ compare: new Intl.Collator().compare }])
