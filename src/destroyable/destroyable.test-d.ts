import { expectTypeOf } from 'vitest'
import { allocated, allocatedValues, Destroyable, destructor } from '.'

interface Held {
	handle: number
}
class Base {
	constructor(public path: string) {}
}

const File = Destroyable(Base, { destructor: (held: Held) => held.handle })
using file = new File('a')
expectTypeOf(file.path).toEqualTypeOf<string>()
expectTypeOf(file[allocatedValues]).toEqualTypeOf<Held>()
expectTypeOf(File.destroy(file)).toEqualTypeOf<boolean>()
// @ts-expect-error wrong constructor argument
new File(1)

const Loose = Destroyable({
	destructor(held) {
		expectTypeOf(held.anything).toBeUnknown()
	},
})
new Loose()[allocatedValues].anything = 1

class FromBase extends Destroyable(Base) {
	@allocated accessor handle = 1
	@allocated set other(_: string) {}
	// @ts-expect-error a plain field can't be watched
	@allocated field = 1;
	[destructor](_: Held) {}
}
expectTypeOf(new FromBase('a').path).toEqualTypeOf<string>()
new FromBase('a')[allocatedValues].handle = 2

class Typed extends Destroyable<Held>() {
	[destructor](_: Held) {}
}
expectTypeOf(new Typed()[allocatedValues]).toEqualTypeOf<Held>()
expectTypeOf(new Typed()).toExtend<Disposable>()

// @ts-expect-error the destructor is missing
export class Incomplete extends Destroyable() {}
// @ts-expect-error the destructor is missing
export class IncompleteFromBase extends Destroyable(Base) {}
// @ts-expect-error the destructor is missing
Destroyable({})
