/**
 * The `Symbol.dispose` method, for programs whose `lib` knows that symbol. For the others it adds
 * nothing, so the published types compile with `lib: ES2022`.
 */
export type Disposer = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
	? { [K in Key]: () => void }
	: Record<never, never>

/** `Symbol.dispose`, or the key that compilers fall back on where the runtime lacks it. */
export const disposeKey: typeof Symbol.dispose = /* @__PURE__ */ (() =>
	Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as typeof Symbol.dispose
