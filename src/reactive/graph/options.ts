type UserFunction = (...args: never[]) => unknown

export interface ReactiveOptions {
	/** How often one effect may re-run in one flush. */
	maxEffectChain: number
	/** How many levels below the watched object a deep watch follows. */
	maxDeepWatchDepth: number
	/** When true, members inherited from a class prototype are not tracked. */
	instanceMembers: boolean
	/** With `'decorated'`, instances of other classes stay raw unless passed to `reactive` themselves. */
	instances?: 'all' | 'decorated'
	warn: (...args: unknown[]) => void
	/** An effect is about to run. */
	enter?: (fn: UserFunction) => void
	/** An effect has run. */
	leave?: (fn: UserFunction) => void
	/** An effect was woken, by a write of the effect `caller` if there is one. */
	chain?: (target: UserFunction, caller?: UserFunction) => void
}

/** The object that `reactiveOptions` names, without the defaults that a bundle of signals can spare. */
export const graphOptions: Pick<ReactiveOptions, 'maxEffectChain' | 'enter' | 'leave' | 'chain'> = {
	maxEffectChain: 100,
}

export const reactiveOptions: ReactiveOptions = /* @__PURE__ */ Object.assign(graphOptions, {
	maxDeepWatchDepth: Infinity,
	instanceMembers: true,
	instances: 'all' as const,
	warn: (...args: unknown[]) => console.warn(...args),
})
