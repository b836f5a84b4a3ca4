import type { JsonPatch } from 'lurcher'
import type { Data } from './model'

const TIMEOUT = 30_000

async function request(path: string, init: RequestInit): Promise<Response> {
	const response = await fetch(path, init).catch((cause) => {
		throw new Error('The server cannot be reached.', { cause })
	})
	if (response.ok) return response
	const body = await response.json().catch(() => undefined)
	throw new Error(body?.error ?? `The server answered with status ${response.status}.`)
}

export async function fetchData(signal?: AbortSignal): Promise<Data> {
	const response = await request('/api/data', { signal })
	return response.json()
}

export async function patchIssues(patch: JsonPatch[]): Promise<void> {
	await request('/api/issues', {
		method: 'PATCH',
		headers: { 'content-type': 'application/json-patch+json' },
		body: JSON.stringify(patch),
		keepalive: true,
		signal: AbortSignal.timeout(TIMEOUT),
	})
}

export const messageOf = (error: unknown): string =>
	error instanceof Error ? error.message : String(error)
