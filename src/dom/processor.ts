import { expectFunction } from '../shared/expect-function'
import { copyOf, isTemplate, templateIn } from './templates'

/** Fills `fragment`, a fresh copy of a template's content. */
export type Instructions<Data, Options = undefined> = (
	fragment: DocumentFragment,
	data: Data,
	options: Options,
) => unknown

type Awaitable<T> = T | PromiseLike<T>

/** The options may be left out only if the instructions can do without. */
type OptionsArgument<Options, Given = Options> = undefined extends Options
	? [options?: Given]
	: [options: Given]

function itemsOf<Item>(caller: string, dataset: Iterable<Item>): Item[] {
	if (typeof dataset?.[Symbol.iterator] !== 'function')
		throw new TypeError(`${caller}: the dataset must be iterable`)
	return [...dataset]
}

function appendAll(list: Element, fragments: DocumentFragment[]): void {
	const all = list.ownerDocument.createDocumentFragment()
	for (const fragment of fragments) all.append(fragment)
	list.append(all)
}

/**
 * Makes filled copies of a `<template>`.
 *
 * @example
 * const card = new Processor(template, (fragment, name: string) => {
 * 	fragment.querySelector('h2').textContent = name
 * })
 * document.body.append(card.process('Ada'))
 */
export class Processor<Data, Options = undefined> {
	readonly #template: HTMLTemplateElement
	readonly #instructions: Instructions<Data, Options>
	readonly #instructionsAsync: Instructions<Data, Options>

	constructor(
		template: HTMLTemplateElement,
		instructions: Instructions<Data, Options>,
		instructionsAsync: Instructions<Data, Options> = instructions,
	) {
		if (!isTemplate(template)) throw new TypeError('Processor: expected a <template> element')
		expectFunction('Processor', instructions)
		expectFunction('Processor', instructionsAsync)
		this.#template = template
		this.#instructions = instructions
		this.#instructionsAsync = instructionsAsync
	}

	process(data: Data, ...[options]: OptionsArgument<Options>): DocumentFragment {
		const fragment = copyOf(this.#template)
		this.#instructions.call(undefined, fragment, data, options as Options)
		return fragment
	}

	/** Awaits both arguments, then the async instructions, or else the plain ones. */
	async processAsync(
		data: Awaitable<Data>,
		...[options]: OptionsArgument<Options, Awaitable<Options>>
	): Promise<DocumentFragment> {
		const settled = await Promise.all([data, options])
		const fragment = copyOf(this.#template)
		await this.#instructionsAsync.call(undefined, fragment, ...(settled as [Data, Options]))
		return fragment
	}

	/** Appends a filled copy of the template inside `list` for each item: all of them, or none. */
	static populateList<Item, Options = undefined>(
		list: Element,
		instructions: Instructions<Item, Options>,
		dataset: Iterable<Item>,
		...options: OptionsArgument<Options>
	): void {
		const caller = 'Processor.populateList'
		expectFunction(caller, instructions)
		const processor = new Processor(templateIn(caller, list), instructions)
		appendAll(
			list,
			itemsOf(caller, dataset).map((item) => processor.process(item, ...options)),
		)
	}

	/** The same with promises. Items are filled side by side, and appended in order. */
	static async populateListAsync<Item, Options = undefined>(
		list: Element,
		instructions: Instructions<Awaited<Item>, Options>,
		dataset: Awaitable<Iterable<Item>>,
		...options: OptionsArgument<Options, Awaitable<Options>>
	): Promise<void> {
		const caller = 'Processor.populateListAsync'
		expectFunction(caller, instructions)
		const processor = new Processor(templateIn(caller, list), instructions)
		const fill = async (): Promise<DocumentFragment[]> =>
			Promise.all(
				itemsOf(caller, await dataset).map((item) =>
					processor.processAsync(Promise.resolve(item), ...options),
				),
			)
		// The options are awaited here too, in case they fail while there is no item to await them.
		const [fragments] = await Promise.all([fill(), options[0]])
		appendAll(list, fragments)
	}
}
