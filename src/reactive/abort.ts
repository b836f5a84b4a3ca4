/** The runtime's `AbortSignal`. The published types also compile with a `lib` that does not know it. */
export type PlatformAbortSignal = typeof globalThis extends {
	AbortSignal: { prototype: infer Known }
}
	? Known
	: {
			readonly aborted: boolean
			readonly reason: unknown
			addEventListener(type: 'abort', listener: () => void): void
			removeEventListener(type: 'abort', listener: () => void): void
		}
