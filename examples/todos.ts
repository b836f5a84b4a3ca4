// A todo list with undo. Change records say how to take each write back, so actions need not.
import { atomic, effect, live, observe, reactive } from 'lurcher'
import { extract } from 'lurcher/array'

interface Todo {
	title: string
	done: boolean
}
type Step = (() => void)[]

const todos = reactive<Todo[]>([])
const past: Step[] = []
const future: Step[] = []
let inverses: Step = []

// A `before` listener hears each write as it is made, so the inverses come in order.
observe(
	todos,
	({ index, removed, added }) => inverses.push(() => todos.splice(index, added.length, ...removed)),
	{ before: true },
)

// Records are shallow, so each todo gets an observer, which stops when the todo leaves the view.
const observers = live(todos).map((todo) =>
	observe(todo, ({ key, oldValue }) => inverses.push(() => Reflect.set(todo, key, oldValue)), {
		before: true,
	}),
)
effect(() => observers.length) // A view works only while it is read or watched.

/** Runs `change` as one batch, and returns what takes it back. */
function record(change: () => void): Step {
	inverses = []
	atomic(change)
	return inverses.reverse()
}

function act(change: () => void): void {
	past.push(record(change))
	future.length = 0
}

function travel(from: Step[], to: Step[]): void {
	const step = from.pop()
	if (step) to.push(record(() => step.forEach((inverse) => void inverse())))
}

const undo = () => travel(past, future)
const redo = () => travel(future, past)

const open = live(todos).filter((todo) => !todo.done)
const titles = open.map((todo) => todo.title).sort()
effect(() => console.log(`${open.length} of ${todos.length} to do:`, titles.value.join(', ')))

act(() => todos.push({ title: 'walk', done: false }, { title: 'feed', done: false }))
act(() => (todos[0].done = true))
act(() => extract(todos, { done: true }))
undo()
undo()
redo()
act(() => {
	todos[0].done = false
	todos[1].title = 'brush'
	todos.pop()
})
undo()
