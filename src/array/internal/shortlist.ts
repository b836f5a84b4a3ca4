import { orderKey } from '../../shared/compare'
import { isObject } from '../../shared/is-object'
import { rawOf } from '../../shared/raw-access'
import { isValueObject } from './deep-equality'
import { isPlainObject, type Properties } from './objects'
import { isLiteral, prefixOf } from './query-parts'
import { pathReader, type Reader } from './selector'

/** Bounds what is read of a nested object or an array, which many queries may share. */
const MAX_PARTS = 64

type Path = readonly string[]

/** To match, a value must have something with one of these hashes at the path. */
interface Demand {
	readonly path: Path
	readonly hashes: readonly string[]
}

/** The entries whose queries make demands at the same paths, by the hashes that they demand. */
interface Table<Entry> {
	readonly paths: readonly (readonly Reader[])[]
	readonly entries: Map<string, Entry[]>
}

/**
 * Files queries by the values that they name, so that a value is tried on the few that it may match
 * and not on all. A hash only rules queries out: those that it lets through must still be tried.
 */
export class Shortlist<Entry> {
	readonly #tables = new Map<string, Table<Entry>>()
	readonly #ids = new Map<object, string>()
	readonly #keys = new Map<Properties, string[]>()

	add(query: unknown, entry: Entry): void {
		const demands = this.#demandsOf(query)
		const shape = JSON.stringify(demands.map(({ path }) => path))
		const table = this.#tables.get(shape) ?? {
			paths: demands.map(({ path }) => path.map(pathReader)),
			entries: new Map<string, Entry[]>(),
		}
		this.#tables.set(shape, table)
		let signatures = ['']
		for (const { hashes } of demands) {
			const longer: string[] = []
			for (const start of signatures) for (const hash of hashes) longer.push(`${start}|${hash}`)
			signatures = longer
		}
		for (const signature of signatures) {
			const filed = table.entries.get(signature)
			if (filed) filed.push(entry)
			else table.entries.set(signature, [entry])
		}
	}

	/** The entries of all the queries that the value may match. */
	for(value: unknown): readonly Entry[] {
		let found: readonly Entry[] = []
		for (const { paths, entries } of this.#tables.values()) {
			let signature = ''
			for (const steps of paths) {
				signature += `|${this.#hash(steps.reduce((reached, step) => step(reached), value))}`
			}
			const filed = entries.get(signature)
			if (filed) found = found.length > 0 ? found.concat(filed) : filed
		}
		return found
	}

	#demandsOf(root: unknown): Demand[] {
		const demands: Demand[] = []
		// An entry is filed once for each combination of the choices that its arrays offer.
		let combinations = 1
		const parts: [query: unknown, path: Path][] = [[root, []]]
		for (const [query, path] of parts) {
			if (isPlainObject(query)) {
				for (const key of this.#keysOf(query)) {
					if (path.length > 0 && parts.length > MAX_PARTS) break
					parts.push([query[key], [...path, key]])
				}
				continue
			}
			const choices = choicesOf(query)
			if (!choices || combinations * choices.length > MAX_PARTS) continue
			combinations *= choices.length
			for (const choice of choices) this.#identify(choice)
			demands.push({ path, hashes: choices.map((choice) => this.#hash(choice)) })
		}
		return demands
	}

	/** The keys without a prefix, sorted so that their order makes no new table. */
	#keysOf(query: Properties): string[] {
		const keys =
			this.#keys.get(query) ??
			Object.keys(query)
				.filter((key) => !prefixOf(key))
				.sort()
		this.#keys.set(query, keys)
		return keys
	}

	/** An object that equals only itself is hashed by a number of its own. */
	#identify(value: unknown): void {
		if (!isObject(value) || Array.isArray(value) || isValueObject(value)) return
		if (!this.#ids.has(rawOf(value))) this.#ids.set(rawOf(value), `#${this.#ids.size}`)
	}

	#hash(value: unknown): string {
		if (Array.isArray(value)) return `[${Array.from(value.slice(0, MAX_PARTS), hashOfContent)}]`
		return (isObject(value) && this.#ids.get(rawOf(value))) || hashOfContent(value)
	}
}

/** The values that match the query, if it comes down to a few. An array also matches its equal. */
function choicesOf(query: unknown): unknown[] | undefined {
	if (isLiteral(query)) return [query]
	if (!Array.isArray(query) || query.length >= MAX_PARTS) return undefined
	return query.every(isLiteral) ? [query, ...query] : undefined
}

function hashOfContent(value: unknown): string {
	if (isValueObject(value)) return String(orderKey(value))
	return isObject(value) || typeof value === 'function' ? '' : String(value)
}
