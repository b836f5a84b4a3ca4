import { track } from '../graph/links'
import { LookupSource } from '../graph/lookup'
import { publish } from '../graph/propagation'

/** A table scans a list of up to this many names, which is smaller and quicker than a Map. */
const SHORT_LIST = 8

/** The source for one key. */
export class Cell extends LookupSource {
	/** The next cell of the table's list, and after the last or outside the list, the table. */
	nextCell: Cell | CellTable
	readonly key: unknown
	/** True for an ordinary data property, which is read and written with no descriptor. */
	isPlain = false
	/** The reactive form of `latest`, once it has been asked for. */
	wrapped: object | undefined = undefined

	constructor(table: CellTable, key: unknown) {
		super()
		this.nextCell = table
		this.key = key
		this.latest = table.peek(this)
	}

	get table(): CellTable {
		return this.nextCell instanceof Cell ? this.nextCell.table : this.nextCell
	}

	override refresh(): void {
		this.latest = this.table.peek(this)
	}

	protected twin(): Cell | undefined {
		return this.table.find(this.key)
	}

	protected list(): void {
		this.table.insert(this)
	}

	protected unlist(): void {
		const { table } = this
		if (table.cells?.delete(this.key)) return
		let previous: Cell | CellTable = table
		while (previous.nextCell !== this) previous = previous.nextCell
		previous.nextCell = this.nextCell
		this.nextCell = table
	}
}

/** True if `key` may be an array index. Unlike names, these are compared letter by letter. */
export function isNumeric(key: unknown): boolean {
	return typeof key === 'string' && key.charCodeAt(0) <= 57
}

/** The cells of one object, by key. */
export abstract class CellTable {
	/** The short list is a ring through the table. */
	nextCell: Cell | CellTable = this
	/** Holds the cells made once the list was full, or a key came that is not a name. */
	abstract cells: Map<unknown, Cell> | undefined

	/** What a reader of the cell's key would find now. Runs no user code. */
	abstract peek(cell: Cell): unknown

	find(key: unknown): Cell | undefined {
		for (let cell = this.nextCell; cell !== this; cell = cell.nextCell)
			if ((cell as Cell).key === key) return cell as Cell
		return this.cells?.get(key)
	}

	insert(cell: Cell): void {
		let count = 0
		for (let other = this.nextCell; other !== this; other = other.nextCell) count++
		if (this.cells || count === SHORT_LIST || isNumeric(cell.key))
			this.cells = (this.cells ?? new Map()).set(cell.key, cell)
		else {
			cell.nextCell = this.nextCell
			this.nextCell = cell
		}
	}

	/** Subscribes the current reader, which must exist, to `key`. */
	trackKey(key: unknown): Cell {
		let cell = this.find(key)
		if (cell === undefined) {
			cell = new Cell(this, key)
			cell.listForReader()
		}
		track(cell)
		return cell
	}

	/** Wakes the readers of `key` if it has changed. */
	syncKey(key: unknown): void {
		const cell = this.find(key)
		if (cell !== undefined) publish(cell, this.peek(cell))
	}

	/** The same, when the value is known. */
	publishKey(key: unknown, value: unknown): void {
		const cell = this.find(key)
		if (cell !== undefined) publish(cell, value)
	}

	/** Wakes the readers of whichever keys have changed. */
	syncAll(): void {
		for (let cell = this.nextCell; cell !== this; cell = cell.nextCell)
			publish(cell as Cell, this.peek(cell as Cell))
		this.cells?.forEach((cell) => void publish(cell, this.peek(cell)))
	}
}

/** A table of answers to one question, such as whether a key is present. */
export class AnswerTable extends CellTable {
	cells = new Map<unknown, Cell>()

	constructor(private readonly answer: (key: unknown) => unknown) {
		super()
	}

	peek(cell: Cell): unknown {
		return this.answer(cell.key)
	}
}
