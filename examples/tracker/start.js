import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { startApi } from './server/api.js'
import { createStore } from './server/store.js'

const store = createStore()
const api = await startApi(store, { latency: 300, refuses: () => Math.random() < 0.2 })
setInterval(() => store.actAsColleagues(2), 8000)

const vite = await createServer({
	root: fileURLToPath(new URL('.', import.meta.url)),
	server: { host: '127.0.0.1', proxy: { '/api': api.url } },
})
await vite.listen()
console.log(`The tracker is at ${vite.resolvedUrls.local[0]}`)
