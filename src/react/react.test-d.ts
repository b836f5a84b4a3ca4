import { type ComponentProps, createElement, type FC, forwardRef } from 'react'
import { expectTypeOf } from 'vitest'
import { live } from '../live'
import { derived, signal } from '../reactive'
import { observer, useSnapshot, useValue } from '.'

expectTypeOf(useValue(signal(1))).toEqualTypeOf<number>()
expectTypeOf(useValue(derived(() => 'a'))).toEqualTypeOf<string>()
expectTypeOf(useValue(() => [true])).toEqualTypeOf<boolean[]>()
expectTypeOf(useValue(live(() => [1]))).toEqualTypeOf<readonly number[]>()
// @ts-expect-error not a source
useValue(1)

const taken = useSnapshot({ rows: [{ n: 1 }], count: signal('a') })
expectTypeOf(taken.rows[0].n).toEqualTypeOf<number>()
expectTypeOf(taken.count).toEqualTypeOf<string>()
// @ts-expect-error read-only
taken.rows[0].n = 2

const Name = observer(({ name }: { name: string }) => name)
Name.displayName = 'Name'
expectTypeOf<ComponentProps<typeof Name>>().toEqualTypeOf<{ name: string }>()
// @ts-expect-error wrong prop type
createElement(Name, { name: 1 })

observer<{ n: number }>(({ n }) => n.toFixed())
const Typed: FC<{ n: number }> = observer(({ n }) => n.toFixed())
createElement(Typed, { n: 1 })

const First = observer(<T>({ items, draw }: { items: T[]; draw(item: T): string }) =>
	draw(items[0]),
)
First({ items: [1], draw: (item) => item.toFixed() })

const Field = observer(forwardRef<HTMLInputElement, { label: string }>(() => null))
expectTypeOf<keyof ComponentProps<typeof Field>>().toEqualTypeOf<'label' | 'ref' | 'key'>()
