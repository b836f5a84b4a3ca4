import { createSession } from './session.js'

const [suiteName, libraryName, scale] = process.argv.slice(2)

async function start() {
	const { default: suite } = await import(`../suites/${suiteName}.js`)
	const library = await import(`../libraries/${libraryName}.js`)
	return createSession(suite, library, Number(scale))
}

let session
process.on('message', async ({ method, args }) => {
	try {
		session ??= await start()
		process.send({ result: await session[method](...args) })
	} catch (error) {
		process.send({ error: error.stack ?? String(error) })
	}
})
