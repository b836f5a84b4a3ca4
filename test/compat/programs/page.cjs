// A page for React to render in, and a list of all that was logged as a warning or an error.
const { JSDOM } = require('jsdom')

const { window } = new JSDOM()
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator

exports.logged = []
console.warn = console.error = (message) => exports.logged.push(String(message))
console.info = () => {}

exports.mount = (element) => {
	const container = document.createElement('div')
	const root = require('react-dom/client').createRoot(container)
	require('react-dom').flushSync(() => root.render(element))
	return container
}

exports.finish = (result) =>
	process.stdout.write(JSON.stringify({ ...result, logged: exports.logged }), () => process.exit())
