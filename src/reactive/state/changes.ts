/** A change to an array. `method` is the mutator's name, `'set'` or `'length'`; views have none. */
export interface SpliceChange<Item = unknown> {
	type: 'splice'
	index: number
	removed: Item[]
	added: Item[]
	method?: string
}

/** A change to one property, Map key or Set value. */
export interface KeyChange<Key = unknown, Value = unknown> {
	type: 'add' | 'set' | 'del'
	key: Key
	value: Value | undefined
	oldValue: Value | undefined
}

export type Change = SpliceChange | KeyChange

/** One step in the history of an object. */
export type Evolution =
	{ type: 'set' | 'add' | 'del'; prop: unknown } | { type: 'bunch'; method: string }

/** One write or mutator call, described only when the object is tapped. Values are as stored. */
export interface Mutation {
	evolution: Evolution
	changes: Change[]
	/** The keys are those of a Map or Set, and not properties. */
	ofEntries?: boolean
	/** What a property was before it was deleted or redefined. */
	oldDescriptor?: PropertyDescriptor
}

/** Hears every mutation of one object. */
export interface Tap {
	/** Called ahead of the write, which a throw prevents. */
	before?(mutation: Mutation): void
	/** Called before effects run. It must not throw or run user code. */
	after?(mutation: Mutation): void
}

/** Is told of each write to an object beforehand, and gets the description back once it is made. */
export interface WriteDescriber {
	beforeProperty(
		type: KeyChange['type'],
		key: PropertyKey,
		value: unknown,
		oldValue?: unknown,
	): Mutation | undefined
	beforeReshape(
		key: PropertyKey,
		old: PropertyDescriptor | undefined,
		descriptor: PropertyDescriptor | undefined,
	): Mutation | undefined
	beforeEntry(type: KeyChange['type'], key: unknown, value: unknown, oldValue: unknown): Mutation
	beforeClear(): Mutation
	beforeMutator(method: string, index: number, count: number, added: unknown[]): Mutation
	afterSetter(key: PropertyKey): Mutation
	after(mutation: Mutation): void
}
