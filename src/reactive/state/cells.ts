import { track } from '../graph/links'
import { DETACHED, Source } from '../graph/node'
import { publish } from '../graph/propagation'

/** A table scans a list of up to this many cells, which is smaller and quicker than a Map. */
const SHORT_LIST = 8

/**
 * The source for one key. It is in its table only while something is subscribed; a detached reader
 * keeps the cell to itself, and looks the value up again when it is checked.
 */
export class Cell extends Source {
	readonly table: CellTable
	readonly key: unknown
	sibling: Cell | undefined
	/** The key is an ordinary data property, so reads and writes need no descriptor. */
	plain = false

	constructor(table: CellTable, key: unknown) {
		super()
		this.table = table
		this.key = key
		this.refresh()
	}

	override refresh(): void {
		this.latest = this.table.peek(this)
	}

	override attach(): Source {
		const twin = this.table.find(this.key)
		if (twin) return twin
		this.flags = 0
		this.refresh()
		return this.table.insert(this)
	}

	override detach(): void {
		this.flags = DETACHED
		this.table.evict(this)
	}
}

/** The cells of one object, by key. */
export abstract class CellTable {
	/** A list while there are few. */
	private firstCell: Cell | undefined
	protected cells: Map<unknown, Cell> | undefined

	/** What a reader of the cell's key would find now. Runs no user code. */
	abstract peek(cell: Cell): unknown

	find(key: unknown): Cell | undefined {
		let cell = this.firstCell
		while (cell && cell.key !== key) cell = cell.sibling
		return cell ?? this.cells?.get(key)
	}

	insert(cell: Cell): Cell {
		let count = 0
		for (let other = this.firstCell; other; other = other.sibling) count++
		// `===` would not find NaN in the list.
		if (count < SHORT_LIST && typeof cell.key === 'string') {
			cell.sibling = this.firstCell
			this.firstCell = cell
		} else {
			this.cells ??= new Map()
			this.cells.set(cell.key, cell)
		}
		return cell
	}

	evict(cell: Cell): void {
		if (this.cells?.delete(cell.key)) return
		if (this.firstCell === cell) this.firstCell = cell.sibling
		for (let other = this.firstCell; other; other = other.sibling)
			if (other.sibling === cell) other.sibling = cell.sibling
		cell.sibling = undefined
	}

	/** Subscribes the current reader, which must exist, to `key`. */
	trackKey(key: unknown): void {
		track(this.find(key) ?? this.insert(new Cell(this, key)))
	}

	/** Wakes the readers of `key` if it has changed. */
	syncKey(key: unknown): void {
		const cell = this.find(key)
		if (cell) publish(cell, this.peek(cell))
	}

	/** Wakes the readers of whichever keys have changed. */
	syncAll(): void {
		for (let cell = this.firstCell; cell; cell = cell.sibling) publish(cell, this.peek(cell))
		if (this.cells) for (const cell of this.cells.values()) publish(cell, this.peek(cell))
	}

	/** The same for the array indexes from `start` up to `end`, at the cost of the shorter way. */
	syncRange(start: number, end: number): void {
		if (end - start > (this.cells?.size ?? 0)) this.syncAll()
		else for (let index = start; index < end; index++) this.syncKey(`${index}`)
	}
}

/** A table of answers to one question, such as whether a key is present. */
export class AnswerTable extends CellTable {
	private readonly answer: (key: unknown) => unknown

	constructor(answer: (key: unknown) => unknown) {
		super()
		this.answer = answer
	}

	peek(cell: Cell): unknown {
		return this.answer(cell.key)
	}
}
