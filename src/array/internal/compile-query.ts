import { sameValueZero } from '../../shared/same'
import { type Branch, type Clause, evaluate, type Test } from './evaluate-query'
import { enumerableKeys, isPlainObject, type Properties } from './objects'
import { propertyReader } from './selector'

type Compound = Properties | unknown[]

export function toTest(caller: string, query: unknown): Test {
	if (!isCompound(query)) return simpleTest(query)
	const compiled = new Map<Compound, { branch: Branch; clauses: Clause[] }>()
	const compile = (part: unknown): Test | Branch => {
		if (!isCompound(part)) return simpleTest(part)
		const known = compiled.get(part)
		if (known) return known.branch
		const clauses: Clause[] = []
		const any = Array.isArray(part)
		const branch: Branch = { any, open: (value) => (any || value != null) && clauses }
		compiled.set(part, { branch, clauses })
		return branch
	}
	const root = compile(query) as Branch
	// The loop also reaches the parts that it adds, so nesting needs no recursion.
	for (const [part, { clauses }] of compiled) {
		if (Array.isArray(part)) {
			for (const each of part) clauses.push({ read: itself, negated: false, query: compile(each) })
		} else for (const key of enumerableKeys(part)) clauses.push(clauseFor(key, compile(part[key])))
	}
	// On the way down, each part may add a branch of its own and one for a `+`.
	return (value) => evaluate(caller, root, value, 2 * compiled.size)
}

function isCompound(query: unknown): query is Compound {
	return Array.isArray(query) || isPlainObject(query)
}

function simpleTest(query: unknown): Test {
	if (typeof query === 'function') return query as Test
	if (!(query instanceof RegExp)) return (value) => sameValueZero(value, query)
	const pattern = new RegExp(query)
	return (value) => {
		pattern.lastIndex = 0
		return (typeof value === 'string' || typeof value === 'number') && pattern.test(String(value))
	}
}

function itself(value: unknown): unknown {
	return value
}

function clauseFor(key: string | symbol, query: Test | Branch): Clause {
	const prefix = typeof key === 'string' ? (/^!?\+?(?=.)/s.exec(key)?.[0] ?? '') : ''
	return {
		read: propertyReader(typeof key === 'string' ? key.slice(prefix.length) : key),
		negated: prefix.includes('!'),
		query: prefix.includes('+') ? onAnyElement(query) : query,
	}
}

/** With the prefix `+`, an array stands for its elements. */
function onAnyElement(query: Test | Branch): Branch {
	const clauseOn = (element: unknown): Clause => ({ read: () => element, negated: false, query })
	return { any: true, open: (value) => (Array.isArray(value) ? [...value] : [value]).map(clauseOn) }
}
