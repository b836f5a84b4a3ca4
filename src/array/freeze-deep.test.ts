import { expect, it } from 'vitest'
import { Point } from '../testing/samples'
import { freezeDeep } from './freeze-deep'

it('freezeDeep goes through frozen objects and collections, and spares built-ins', () => {
	const inner = [{}, {}, new Point()]
	const builtIns = [new Uint8Array(1), /a/g]
	const source = [Object.freeze({ a: inner[0] }), new Map([[1, inner[1]]]), inner[2], ...builtIns]
	expect(freezeDeep(source)).toBe(source)
	expect(inner.map(Object.isFrozen)).toEqual([true, true, true])
	expect(builtIns.map(Object.isFrozen)).toEqual([false, false])
})
