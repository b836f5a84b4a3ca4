// How the class utilities and the helpers reach behind a reactive proxy without importing the reactive core.
// The keys are registered, so these also work on the state of another copy of the library.

/** A reactive proxy answers this key with its raw object. */
export const rawKey: unique symbol = /* @__PURE__ */ Symbol.for('lurcher.raw')

/** A reactive proxy answers this key with a function that runs another as one untracked batch. */
export const batchKey: unique symbol = /* @__PURE__ */ Symbol.for('lurcher.batch')

/** The method that has a `@reactive` instance forget the values of its fields, waking nobody. */
export const dropFieldsKey: unique symbol = /* @__PURE__ */ Symbol.for('lurcher.dropFields')

/** An instance is raw in its constructor and may be a proxy afterwards. This is the same for both. */
export function rawOf<Instance extends object>(instance: Instance): Instance {
	return (instance as { [rawKey]?: Instance })[rawKey] ?? instance
}
