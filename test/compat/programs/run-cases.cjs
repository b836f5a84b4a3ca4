process.env.NODE_ENV = process.argv[2]
const { finish } = require('./page.cjs')
const { createElement, version } = require('react')
const { cases, pagesOf } = require('./cases.cjs')

async function main() {
	const [seen, expected] = [{}, {}]
	for (const [name, [render, pages]] of Object.entries(cases)) {
		seen[name] = await pagesOf(render)
		expected[name] = pages
	}
	finish({ seen, expected, version, isDevelopment: Object.isFrozen(createElement('i')) })
}
main()
