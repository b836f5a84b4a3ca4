// A todo list with undo. The history hears each write, so actions need not say how to take it back.
import { atomic, effect, live, reactive, undoHistory } from 'lurcher'
import { extract } from 'lurcher/array'

interface Todo {
	title: string
	done: boolean
}

const todos = reactive<Todo[]>([])
const { undo, redo } = undoHistory(todos)

const open = live(todos).filter((todo) => !todo.done)
const titles = open.map((todo) => todo.title).sort()
effect(() => console.log(`${open.length} of ${todos.length} to do:`, titles.value.join(', ')))

todos.push({ title: 'walk', done: false }, { title: 'feed', done: false })
todos[0].done = true
extract(todos, { done: true })
undo()
undo()
redo()

// A batch is one step.
atomic(() => {
	todos[0].done = false
	todos[1].title = 'brush'
	todos.pop()
})
undo()
