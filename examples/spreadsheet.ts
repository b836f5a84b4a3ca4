// A spreadsheet. Each cell is a derived value, so an edit recomputes only the cells that use it.
import { atomic, type Derived, derived, effect, ReactiveError, reactive } from 'lurcher'
import { sum } from 'lurcher/array'

class Sheet {
	/** What was typed in each cell: a number, or a formula such as `=A1*B1+2`. */
	readonly inputs = reactive(new Map<string, string>())
	readonly #cells = new Map<string, Derived<number>>()
	readonly computations: string[] = []

	value(name: string): number {
		const cell = this.#cells.get(name) ?? derived(() => this.#compute(name))
		this.#cells.set(name, cell)
		return cell.value
	}

	text(name: string): string {
		try {
			return String(this.value(name))
		} catch (error) {
			// A derived value that needs itself throws a ReactiveError.
			return error instanceof ReactiveError ? '#CYCLE' : '#VALUE'
		}
	}

	#compute(name: string): number {
		this.computations.push(name)
		const input = this.inputs.get(name) ?? '0'
		if (!input.startsWith('=')) return parseNumber(input)
		const factor = (text: string) => (/^[A-Z]/.test(text) ? this.value(text) : parseNumber(text))
		const product = (term: string) => term.split('*').reduce((all, text) => all * factor(text), 1)
		return sum(input.slice(1).split('+'), product)
	}
}

function parseNumber(text: string): number {
	if (Number.isNaN(Number(text))) throw new SyntaxError(`"${text}" is not a number`)
	return Number(text)
}

const sheet = new Sheet()

function enter(cells: Record<string, string>): void {
	console.log(Object.entries(cells).flat().join(' '))
	atomic(() => {
		for (const [name, input] of Object.entries(cells)) sheet.inputs.set(name, input)
	})
	console.log('  computed:', sheet.computations.splice(0).sort().join(' ') || 'nothing')
}

effect(() => console.log('  total:', sheet.text('C3')))
sheet.computations.length = 0

enter({ A1: '2', B1: '10', C1: '=A1*B1', A2: '3', B2: '5', C2: '=A2*B2', C3: '=C1+C2' })
enter({ A2: '4' })
enter({ A1: '10', B1: '2' })
enter({ D9: '1' })
enter({ B2: 'five' })
enter({ B2: '=C3' })
enter({ B2: '6' })
