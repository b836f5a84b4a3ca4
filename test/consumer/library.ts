// A library that exports what it infers from the package: its declarations must be able to name it all.
import * as lurcher from 'lurcher'
import { chain, matches, zip } from 'lurcher/array'

export const count = lurcher.signal(1)
export const double = lurcher.derived(() => count.value * 2)
export const stop = lurcher.effect(() => {})
export const state = lurcher.reactive({ rows: [{ price: 1 }] })
export const history = lurcher.getState(state)

export const view = lurcher.live(state.rows)
export const groups = view.groupBy((row) => row.price)
export const events = lurcher.arrayEvents(state.rows)

export const logged = lurcher.decorator({ method() {} })
export const slow = lurcher.debounce(10)
export const hidden = lurcher.describe({ enumerable: false })
export const user = lurcher.chainPromise(Promise.resolve({ name: 'a' }))
export class Bus extends lurcher.Eventful<{ ping(): void }> {}
export class Handle extends lurcher.Destroyable({ destructor() {} }) {}
export class Squares extends lurcher.Indexable({ get: (index: number) => index ** 2 }) {}

export const pairs = zip([1], ['a'])
export const steps = chain([1, 2]).unique()
export const isCheap = matches({ price: 1 })
