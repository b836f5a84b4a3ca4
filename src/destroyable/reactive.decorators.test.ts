import { inspect } from 'node:util'
import { describe, expect, it, vi } from 'vitest'
import { effect, ReactiveBase, reactive, unwrap } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { allocated, allocatedValues, Destroyable, DestructionError } from '.'

function plain(Base) {
	class File extends Base {
		size = 0
		constructor() {
			super()
			this[allocatedValues].handle = 1
		}
		@allocated set handle(_) {}
	}
	return File
}

const makers = {
	'under @reactive': (options) => {
		const File = reactive(plain(Destroyable(options)))
		return () => new File()
	},
	'under @reactive with an accessor field': (options) => {
		@reactive
		class File extends Destroyable(options) {
			size = 0
			@allocated accessor handle = 1
		}
		return () => new File()
	},
	'over ReactiveBase': (options) => {
		const File = reactive(plain(Destroyable(ReactiveBase, options)))
		return () => new File()
	},
	'over a @reactive class': (options) => {
		const File = plain(Destroyable(reactive(class {}), options))
		return () => new File()
	},
	'in reactive state': (options) => {
		const File = plain(Destroyable(options))
		return () => reactive({ file: new File() }).file
	},
}
const { destroy, isDestroyable } = Destroyable()

describe.each(Object.entries(makers))('%s', (_, maker) => {
	it.each([
		['proxy', (file) => file],
		['raw instance', unwrap],
	])('is tracked, and destroyed through the %s', (_, pick) => {
		const destructor = vi.fn()
		const file = maker({ destructor })()
		const [raw, seen] = [unwrap(file), []]
		const stop = effect(() => void seen.push(file.size))
		file.size = 1
		file.handle = 2
		stop()
		expect([destroy(pick(file)), destroy(file), destroy(raw)]).toEqual([true, false, false])
		expect([seen, destructor.mock.calls]).toEqual([[0, 1], [[{ handle: 2 }]]])
		for (const form of [file, raw]) {
			expect(isDestroyable(form)).toBe(false)
			expect(inspect(form)).toBe('File <destroyed>')
			expect(() => form.size).toThrow(DestructionError)
			expect(() => Reflect.set(form, 'size', 2)).toThrow(DestructionError)
		}
	})

	it('never shows an effect a half-destroyed instance', () => {
		const destructor = vi.fn()
		const [file, seen] = [maker({ destructor })(), []]
		effect(() => void seen.push(file.size))
		expect(destroy(file)).toBe(true)
		expect([seen, destructor.mock.calls.length]).toEqual([[0], 1])
	})

	it('can be taken out of reactive state once destroyed', () => {
		const file = maker({ destructor() {} })()
		const state = reactive({ files: [file] })
		destroy(file)
		expect(state.files.filter(isDestroyable).length).toBe(0)
		state.files.pop()
		expect(state.files.length).toBe(0)
	})

	it('is destroyed by collection', async () => {
		const destructor = vi.fn()
		maker({ destructor })()
		await collectGarbage()
		expect(destructor.mock.calls).toEqual([[{ handle: 1 }]])
	})
})
