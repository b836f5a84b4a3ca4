import { isObject } from '../../shared/is-object'
import { rawOf } from '../../shared/raw-access'
import { isValueObject, sameContent, sameValue } from './deep-equality'
import { type Branch, type Clause, evaluate, type Test } from './evaluate-query'
import { ownArguments } from './is-callback'
import { enumerableKeys, type Properties } from './objects'
import { type Compound, isCompound, isLiteral, prefixOf } from './query-parts'
import { pathReader, propertyReader } from './selector'
import { Shortlist } from './shortlist'

/** Up to this many queries in an array are tried in turn; more are worth a shortlist. */
const MAX_TRIED = 8

type Compile = (query: unknown) => Test | Branch

/** The test for a query. With `more` of them, a value may match any. */
export function toTest(caller: string, first: unknown, more: readonly unknown[] = []): Test {
	const query = ownArguments(first, more).length > 0 ? [first, ...more] : first
	if (!isCompound(query)) return simpleTest(query)
	const branches = new Map<Compound, Branch>()
	const compile: Compile = (part) => {
		if (!isCompound(part)) return simpleTest(part)
		const branch = branches.get(part) ?? { any: Array.isArray(part), open: () => false }
		branches.set(part, branch)
		return branch
	}
	const root = compile(query) as Branch
	// A branch is made empty and filled here. The loop reaches those it adds, so nothing recurses.
	for (const [part, branch] of branches) {
		branch.open = Array.isArray(part) ? anyOf(part, branch !== root, compile) : allOf(part, compile)
	}
	// On the way down, each part may add a branch of its own and one for a `+`.
	return (value) => evaluate(caller, root, value, 2 * branches.size)
}

function simpleTest(query: unknown): Test {
	if (typeof query === 'function') return (value) => value === query || query(value)
	if (!(query instanceof RegExp)) return (value) => sameValue(value, query)
	const pattern = new RegExp(query)
	return (value) => {
		if (typeof value !== 'string' && typeof value !== 'number') return value === query
		pattern.lastIndex = 0
		return pattern.test(String(value))
	}
}

/** The same for a reactive object and its raw form. */
function identityOf(value: unknown): unknown {
	return isObject(value) ? rawOf(value) : value
}

function allOf(query: Properties, compile: Compile): Branch['open'] {
	const identity = identityOf(query)
	const clauses = enumerableKeys(query).map((key) => clauseFor(key, compile(query[key])))
	return (value) => value != null && (identityOf(value) === identity || clauses)
}

/**
 * An array inside a query may be data, and so matches an equal array too. The outermost one is only
 * a list: an empty list must match nothing.
 */
function anyOf(query: unknown[], mayBeData: boolean, compile: Compile): Branch['open'] {
	const choices = [...query]
	const identities = new Set(choices.map(identityOf)).add(identityOf(query))
	const clausesFor = clausesAmong(
		choices.filter((choice) => !isLiteral(choice) || isValueObject(choice)),
		compile,
	)
	return (value) =>
		identities.has(identityOf(value)) ||
		(mayBeData && Array.isArray(value) && sameContent(value, choices)) ||
		clausesFor(value)
}

function clausesAmong(queries: unknown[], compile: Compile): (value: unknown) => readonly Clause[] {
	const clauses = queries.map((query) => ({ read: itself, negated: false, query: compile(query) }))
	if (clauses.length <= MAX_TRIED) return () => clauses
	const shortlist = new Shortlist<Clause>()
	for (const [i, query] of queries.entries()) shortlist.add(query, clauses[i])
	return (value) => shortlist.for(value)
}

function itself(value: unknown): unknown {
	return value
}

function clauseFor(key: string | symbol, query: Test | Branch): Clause {
	const prefix = prefixOf(key)
	return {
		read: typeof key === 'string' ? pathReader(key.slice(prefix.length)) : propertyReader(key),
		negated: prefix.includes('!'),
		query: prefix.includes('+') ? onAnyElement(query) : query,
	}
}

/** With the prefix `+`, an array stands for its elements. */
function onAnyElement(query: Test | Branch): Branch {
	const clauseOn = (element: unknown): Clause => ({ read: () => element, negated: false, query })
	return { any: true, open: (value) => (Array.isArray(value) ? [...value] : [value]).map(clauseOn) }
}
