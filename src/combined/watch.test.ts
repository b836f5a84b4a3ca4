import { expect, test, vi } from 'vitest'
import { applyPatch } from '../changes'
import { live } from '../live'
import { reactive, watch } from '../reactive'

const makeRows = () => reactive([0, 1].map((id) => ({ id, n: 0 })))

test("a deep watch of a getter of a view's array hears its rows, once for each batch", () => {
	const rows = makeRows()
	const low = live(rows).filter((row) => row.n < 5)
	const seen = []
	const note = (value) => seen.push(value.map((row) => row.n).join())
	watch(() => low.value, note, { deep: true })
	const set = (index, value) => ({ op: 'replace', path: [index, 'n'], value })
	applyPatch(rows, [set(0, 1), set(1, 2)])
	applyPatch(rows, [set(0, 3), set(1, 8)])
	rows[1].n++
	rows[0].n++
	expect(seen).toEqual(['1,2', '3', '4'])
})

test('a deep watch of a view keeps to `equals`', () => {
	const rows = makeRows()
	const callback = vi.fn()
	watch(live(rows), callback, { deep: true, equals: (a, b) => a.length === b.length })
	rows.reverse()
	expect(callback).not.toHaveBeenCalled()
	rows[0].n++
	expect(callback).toHaveBeenCalledOnce()
})

test.each(['keyBy', 'groupBy'])('a watch of the Map of %s hears its own entries', (operator) => {
	const rows = makeRows()
	const sizes = []
	watch(
		live(rows)[operator]((row) => row.id),
		(map) => sizes.push(map.size),
	)
	rows[0].n++
	rows.push({ id: 2, n: 0 })
	rows.shift()
	expect(sizes).toEqual([3, 2])
})
