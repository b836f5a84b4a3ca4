const [, , mode, file] = process.argv
process.env.NODE_ENV = mode
const { finish, logged, mount } = require('./page.cjs')
const { createElement } = require('react')
const { flushSync } = require('react-dom')
const { components, list } = require(file)

const outcomes = {}
for (const [name, make] of Object.entries(components)) {
	const page = mount(createElement(make(), { items: list }))
	flushSync(() => list.push('b'))
	const follows = page.textContent === list.join('')
	const warns = logged.splice(0).some((message) => message.includes("'use no memo'"))
	outcomes[name] = `${follows ? 'follows' : 'is stale'}${warns ? ', and warns' : ''}`
}
finish({ outcomes })
