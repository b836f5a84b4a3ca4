import { expect, test } from 'vitest'
import { seeded } from '../../testing/seeded'
import { SlotList } from './slot-list'

test.each([0, 1, 112, 113, 1500])('a list of %i grows, and shrinks to nothing', (size) => {
	const { below } = seeded(size)
	const capacity = 4000
	const free = Array.from({ length: capacity }, (_, slot) => slot)
	const take = () => free.splice(below(free.length), 1)[0]
	const model = Array.from({ length: size }, take)
	const list = new SlotList({ capacity })
	list.reset(Int32Array.from(model))
	const place = (length) => [0, length - 1, below(length), below(length) >> 3][below(4)]
	let step = 0
	const change = (inserts) => {
		if (inserts || !model.length) {
			const at = place(model.length + 1)
			model.splice(at, 0, take())
			list.insert(at, model[at])
		} else {
			const at = place(model.length)
			const [slot] = model.splice(at, 1)
			free.push(slot)
			if (list.remove(slot) !== at || list.has(slot)) expect.fail(`removing at ${at}`)
		}
		if (!model.length || step++ % 100) return
		const [a, b] = [below(model.length), below(model.length)].sort((x, y) => x - y)
		const turned = model.slice(a, b).reverse()
		model.splice(a, turned.length, ...turned)
		list.rearrange(a, Int32Array.from(turned))
		expect([list.size, list.at(a), list.indexOf(model[b])]).toEqual([model.length, model[a], b])
		expect(Math.sign(list.compareOrder(model[b], model[a]))).toBe(Math.sign(b - a))
		if (a < b)
			expect([list.isAfter(model[a])(model[b]), list.isAfter(model[b])(model[a])]).toEqual([
				true,
				false,
			])
		expect(list.search((slot) => model.indexOf(slot) >= b)).toBe(b)
		expect(list.slice().join()).toBe(model.join())
	}
	while (model.length < 3000) change(below(5) > 0)
	while (model.length) change(below(5) === 0)
	expect([list.size, list.search(() => false), list.slice().length]).toEqual([0, 0, 0])
})
