const { gc } = globalThis as unknown as { gc(): void }

/** Collects for real. A WeakRef holds its target until the job ends, hence the pauses. */
export async function collectGarbage(): Promise<void> {
	for (let round = 0; round < 4; round++) {
		await new Promise((resolve) => setTimeout(resolve))
		gc()
	}
	await new Promise((resolve) => setTimeout(resolve))
}
