import { untracked } from '../reactive'
import { containerOf, heldValue, type StateRecord, shapeOf } from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { sameValueZero } from '../shared/same-value-zero'
import { isEqual } from './data'
import { expectWritable } from './edit'
import { Location } from './patches/location'
import { parsePointer, toPointer } from './patches/pointer'
import { copyAsTree } from './patches/tree-copy'
import type { PatchOperation } from './patches/types'
import { Plan } from './reconciling/plan'
import { attempt } from './reverting/attempt'

type Path = readonly unknown[]
/** A patch comes from outside, so nothing about it is taken on trust. */
type Unchecked = { op?: unknown; path?: unknown; from?: unknown; value?: unknown }

function toPath(path: unknown, name: string): Path {
	if (typeof path === 'string') return parsePointer(path)
	if (Array.isArray(path)) return path
	throw new TypeError(`"${name}" must be an array of keys or a JSON Pointer`)
}

function read(root: StateRecord, path: Path): unknown {
	return path.length ? heldValue(Location.find(root, path).get()) : root.raw
}

function replaceRoot(root: StateRecord, value: unknown): void {
	if (!isObject(value) || containerOf(value)?.shape !== shapeOf(root.raw, root.kind))
		throw new TypeError('the root can only be replaced by a value of its own kind')
	Plan.make(root, value, { keyOf: () => undefined, asTree: true }).carryOut()
}

function put(root: StateRecord, op: 'add' | 'replace', path: Path, value: unknown): void {
	if (path.length) Location.find(root, path)[op](value)
	else replaceRoot(root, value)
}

function remove(root: StateRecord, path: Path): unknown {
	if (!path.length) throw new TypeError('the root cannot be removed')
	return Location.find(root, path).remove()
}

function move(root: StateRecord, from: Path, path: Path): void {
	const isSameKey = (key: unknown, depth: number): boolean =>
		sameValueZero(key, path[depth]) || (typeof key === 'number' && String(key) === path[depth])
	if (from.length > path.length || !from.every(isSameKey)) {
		const value = remove(root, from)
		put(root, 'add', path, path.length ? value : copyAsTree(value, path))
	} else if (from.length < path.length) throw new TypeError('a value cannot be moved into itself')
	else read(root, from)
}

function apply(root: StateRecord, patch: Unchecked): void {
	if (!isObject(patch)) throw new TypeError('a patch must be an object')
	const { op, value } = patch
	const path = toPath(patch.path, 'path')
	if (op === 'remove') remove(root, path)
	else if (op === 'move') move(root, toPath(patch.from, 'from'), path)
	else if (op === 'copy')
		put(root, 'add', path, copyAsTree(read(root, toPath(patch.from, 'from')), path))
	else if (op !== 'add' && op !== 'replace' && op !== 'test')
		throw new TypeError('"op" must be add, remove, replace, move, copy or test')
	else if (!('value' in patch)) throw new TypeError('"value" is missing')
	else if (op !== 'test') put(root, op, path, copyAsTree(value, path))
	else if (!isEqual(read(root, path), value)) throw new Error('the test failed: the value differs')
}

function failure(index: number, patch: Unchecked | undefined, cause: unknown): Error {
	const path = Array.isArray(patch?.path) ? toPointer(patch.path) : patch?.path
	const place = typeof path === 'string' ? ` at "${path}"` : ''
	const reason = cause instanceof Error ? cause.message : 'the write was refused'
	return new Error(`applyPatch: patch ${index}${place}: ${reason}`, { cause })
}

/**
 * Applies patches, or any operations of RFC 6902, as one batch and all or nothing. Values are copied
 * in. `root` may be reactive or plain, and is returned.
 */
export function applyPatch<T extends object>(root: T, patches: readonly PatchOperation[]): T {
	const record = expectWritable('applyPatch', root)
	if (!Array.isArray(patches)) throw new TypeError('applyPatch: expected an array of patches')
	untracked(() =>
		attempt(() => {
			for (let index = 0; index < patches.length; index++)
				try {
					apply(record, patches[index])
				} catch (cause) {
					throw failure(index, patches[index], cause)
				}
		}),
	)
	return root
}
