import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Fails each test of the file that leaves a call to `console.error` in the returned list. */
export function forbidComplaints(): unknown[][] {
	const complaints: unknown[][] = []
	beforeEach(() => {
		const spy = vi.spyOn(console, 'error').mockImplementation((...args) => complaints.push(args))
		return () => spy.mockRestore()
	})
	afterEach(() => expect(complaints.splice(0)).toEqual([]))
	return complaints
}
