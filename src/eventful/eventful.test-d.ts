import { expectTypeOf } from 'vitest'
import { Eventful } from '.'

interface Events {
	move(x: number, label?: string): void
	close: () => void
}
class Door extends Eventful<Events> {
	override emit<Event extends keyof Events>(event: Event, ...args: Parameters<Events[Event]>) {
		super.emit(event, ...args)
	}
	shut() {
		this.on('move', (x) => x.toFixed())
		this.emit('close')
	}
}
const door = new Door()

door.on('move', function (x, label) {
	expectTypeOf(this).toEqualTypeOf<Door>()
	expectTypeOf([x, label] as const).toEqualTypeOf<readonly [number, string | undefined]>()
})
expectTypeOf(door.once({ move: (x) => x.toFixed() })).toEqualTypeOf<() => void>()
door.hook((event) => expectTypeOf(event).toEqualTypeOf<'move' | 'close'>())
door.hook((_, ...args) => expectTypeOf(args).toEqualTypeOf<(number | string | undefined)[]>())
door.off('close')
class Handlers {
	moves = 0
	move(x: number) {
		this.moves += x
	}
}
door.on(new Handlers())
expectTypeOf(door).toExtend<Eventful<Events>>()

// @ts-expect-error unknown event
door.on('open', () => {})
// @ts-expect-error unknown event
door.on({ open() {} })
// @ts-expect-error wrong listener
door.on('move', (x: string) => x)
// @ts-expect-error missing argument
door.emit('move')
// @ts-expect-error an event must be a function
new Eventful<{ n: number }>()
