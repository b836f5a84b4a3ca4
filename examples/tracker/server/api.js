import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

const MAX_BODY_BYTES = 16_384

const failure = (status, error) => ({ status, body: { error } })

/** Gives `undefined` for a body that is too large, of which it keeps no more than the limit. */
async function readBody(request) {
	const chunks = []
	let size = 0
	for await (const chunk of request) {
		size += chunk.length
		if (size <= MAX_BODY_BYTES) chunks.push(chunk)
	}
	return size <= MAX_BODY_BYTES ? Buffer.concat(chunks).toString() : undefined
}

/**
 * Serves `store` on a free loopback port. An edit takes `latency` milliseconds, and is turned down
 * if `refuses()` says so.
 */
export async function startApi(store, { latency = 0, refuses = () => false } = {}) {
	async function patchIssues(request) {
		const text = await readBody(request)
		if (text === undefined) return failure(413, `The body is over ${MAX_BODY_BYTES} bytes.`)
		let updates
		try {
			updates = store.parsePatch(JSON.parse(text))
		} catch (error) {
			return failure(400, error.message)
		}
		await sleep(latency)
		if (refuses()) return failure(409, 'The server refused it, as it does now and then.')
		for (const { id, fields } of updates) store.update(id, fields)
		return { status: 200, body: {} }
	}

	async function answer(request) {
		const route = `${request.method} ${request.url}`
		if (route === 'GET /api/data') return { status: 200, body: store.data }
		if (route === 'PATCH /api/issues') return patchIssues(request)
		return failure(404, 'There is no such route.')
	}

	const server = createServer(async (request, response) => {
		const { status, body } = await answer(request).catch((error) => failure(500, error.message))
		response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
		response.end(JSON.stringify(body))
	})
	await once(server.listen(0, '127.0.0.1'), 'listening')
	return {
		url: `http://127.0.0.1:${server.address().port}`,
		close() {
			server.close()
			server.closeAllConnections()
		},
	}
}
