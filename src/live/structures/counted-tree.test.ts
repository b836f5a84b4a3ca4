import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../../testing/seeded'
import { cancelOut } from './cancel-out'
import { CountedTree } from './counted-tree'
import { PlacedTree } from './placed-tree'

class Weighted extends PlacedTree {
	place(item, leaf) {
		item.leaf = leaf
		return item.weight
	}
	leafOf(item) {
		return item.leaf
	}
	weightOf(item) {
		return item.weight
	}
}

/** Checks every invariant below `node`, and returns its height. */
function audit(node) {
	const { content } = node
	const total = (of) => content.reduce((sum, part) => sum + of(part), 0)
	expect(content.length).toBeLessThanOrEqual(64)
	if (node.parent) expect(content.length).toBeGreaterThanOrEqual(16)
	expect(node.weight).toBe(total((part) => part.weight))
	expect(node.size).toBe(total((part) => (node.isLeaf ? 1 : part.size)))
	expect(node.first === (node.isLeaf ? content[0] : content[0].first)).toBe(true)
	if (node.isLeaf) {
		expect(content.every((item) => item.leaf === node)).toBe(true)
		return 1
	}
	expect(content.every((child, slot) => child.parent === node && child.slot === slot)).toBe(true)
	const heights = new Set(content.map(audit))
	expect(heights.size).toBe(1)
	return [...heights][0] + 1
}

test.each([0, 49, 2400])('a tree of %i grows to three levels and shrinks to nothing', (size) => {
	const { below } = seeded(size)
	const make = () => ({ weight: below(4) })
	const model = Array.from({ length: size }, make)
	const tree = new Weighted()
	tree.reset(model)
	const heights = []
	let step = 0
	const place = (length) => [0, length - 1, below(length), below(length)][below(4)]
	const change = (inserts) => {
		const index = place(model.length)
		if (inserts || !model.length) {
			const at = place(model.length + 1)
			model.splice(at, 0, make())
			tree.insert(at, model[at])
		} else expect(tree.removeAt(index) === model.splice(index, 1)[0]).toBe(true)
		if (!model.length || step++ % 200) return
		const [a, b] = [below(model.length), below(model.length)]
		const successor = make()
		tree.replace(model[a], successor)
		model[a] = successor
		tree.reweigh(model[b], 2)
		model[b].weight += 2
		expect(tree.at(a) === model[a]).toBe(true)
		expect(tree.indexOf(model[b])).toBe(b)
		expect(tree.weightBefore(model[b])).toBe(model.slice(0, b).reduce((n, x) => n + x.weight, 0))
		expect(Math.sign(tree.compareOrder(model[a], model[b]))).toBe(Math.sign(a - b))
		const part = tree.slice(a, b)
		expect(part.length).toBe(Math.max(b - a, 0))
		expect(part.every((item, offset) => item === model[a + offset])).toBe(true)
		heights.push(audit(tree.root))
	}
	while (model.length < 7000) change(below(5) > 0)
	while (model.length) change(below(5) === 0)
	expect(Math.max(...heights)).toBe(3)
	expect([audit(tree.root), tree.size]).toEqual([1, 0])
})

test('insertSorted puts an item after its equals', () => {
	const { below } = seeded(1)
	const tree = new CountedTree()
	const model = []
	for (let id = 0; id < 6000; id++) {
		const item = { id, key: below(300) }
		const index = model.findLastIndex((other) => other.key <= item.key) + 1
		model.splice(index, 0, item)
		expect(tree.insertSorted(item, (a, b) => a.key - b.key)).toBe(index)
	}
	expect(tree.slice()).toEqual(model)
})

test('cancelOut tells whether splices left a list as it was', () => {
	const bits = (maxLength) => fc.array(fc.nat(1), { maxLength })
	const edits = fc.array(fc.tuple(fc.nat(6), fc.nat(2), bits(2)), { minLength: 1, maxLength: 7 })
	const property = fc.property(bits(6), edits, (start, steps) => {
		const list = [...start]
		const splices = steps.map(([at, count, added]) => {
			const index = Math.min(at, list.length)
			return { index, removed: list.splice(index, count, ...added), added }
		})
		const tree = new CountedTree()
		tree.reset(list)
		return cancelOut(splices, tree) === (`${list}` === `${start}`)
	})
	fc.assert(property, { seed: 1, numRuns: 20_000 })
})
