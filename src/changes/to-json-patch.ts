import { type Container, dataContainerOf, type Original } from '../reactive/internal'
import { hasHoles } from './data'
import { toPointer } from './patches/pointer'
import { keysTo, TreeCopier } from './patches/tree-copy'
import type { JsonPatch, Patch } from './patches/types'

/** What `value` is, if JSON has nothing for it. */
function faultOf(value: unknown, container: Container | undefined): string | undefined {
	if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value)
	if (value === null || typeof value === 'string' || typeof value === 'boolean') return
	if (value === undefined) return 'undefined'
	if (typeof value !== 'object') return `a ${typeof value}`
	if (!container) return 'an object that stays raw'
	const { raw, shape } = container
	if (shape === 'map' || shape === 'set') return shape === 'map' ? 'a Map' : 'a Set'
	if (shape === 'date' && Number.isNaN(Number(raw))) return 'an invalid Date'
	if (shape === 'array' && hasHoles(raw as unknown[])) return 'an array with holes'
}

class JsonCopier extends TreeCopier {
	protected override convert(value: unknown, holder: Original | undefined, key: unknown): unknown {
		const container = typeof value === 'object' && value ? dataContainerOf(value) : undefined
		const fault = faultOf(value, container)
		if (fault)
			throw new TypeError(
				`JSON cannot hold ${fault}, at "${toPointer([...this.path, ...keysTo(holder, key)])}"`,
			)
		return container?.shape === 'date'
			? (value as Date).toISOString()
			: super.convert(value, holder, key)
	}
}

function convert(patch: Patch): JsonPatch {
	const { op, path, value } = patch ?? {}
	if (!Array.isArray(path) || !(op === 'add' || op === 'replace' || op === 'remove'))
		throw new TypeError('expected a patch as onPatch gives it')
	const pointer = toPointer(path)
	for (const key of path)
		if (typeof key !== 'string' && !(Number.isInteger(key) && (key as number) >= 0))
			throw new TypeError(`JSON has no key that is neither a string nor an index, at "${pointer}"`)
	return op === 'remove'
		? { op, path: pointer }
		: { op, path: pointer, value: new JsonCopier(path).copy(value) }
}

/** The same patches in RFC 6902. A Date becomes its ISO string, and what JSON cannot hold throws. */
export function toJsonPatch(patches: readonly Patch[]): JsonPatch[] {
	if (!Array.isArray(patches)) throw new TypeError('toJsonPatch: expected an array of patches')
	return Array.from(patches, (patch, index) => {
		try {
			return convert(patch)
		} catch (cause) {
			throw new TypeError(`toJsonPatch: patch ${index}: ${(cause as Error).message}`, { cause })
		}
	})
}
