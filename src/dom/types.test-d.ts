import { expectTypeOf } from 'vitest'
import { live } from '../live'
import { importLinks, Processor, renderList, trimInner } from '.'

declare const list: HTMLUListElement
declare const template: HTMLTemplateElement

renderList(list, [1], (_, item) => expectTypeOf(item).toEqualTypeOf<number>())
renderList(list, new Map([[1, 'a']]), (_, item) => expectTypeOf(item).toEqualTypeOf<string>())
const flags = live(() => [true])
renderList(list, flags, (_, item) => expectTypeOf(item).toEqualTypeOf<boolean>())

const plain = new Processor(template, (_, name: string) => name)
expectTypeOf(plain.process('a')).toEqualTypeOf<DocumentFragment>()
expectTypeOf(plain.processAsync(Promise.resolve('a'))).toEqualTypeOf<Promise<DocumentFragment>>()
// @ts-expect-error wrong data
plain.process(1)
const styled = new Processor(template, (_, name: string, loud: boolean) => loud && name)
styled.process('a', true)
// @ts-expect-error the instructions need options
styled.process('a')

Processor.populateList(list, (_, item, digits) => item.toFixed(digits), [1], 2)
Processor.populateListAsync(
	list,
	(_, item) => item.toFixed(),
	Promise.resolve([Promise.resolve(1)]),
)

expectTypeOf(trimInner(list)).toEqualTypeOf<HTMLUListElement>()
expectTypeOf(importLinks(list, () => '')).toEqualTypeOf<HTMLUListElement>()
expectTypeOf(await importLinks(list, async () => '')).toEqualTypeOf<HTMLUListElement>()
