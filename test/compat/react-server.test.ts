import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { node } from '../support/run'
import { installApp } from './install-app'

const SERVER = `
	require('react-server-dom-webpack/node-register')()
	const { observer, useValue } = require('lurcher/react')
	const { reactive } = require('lurcher')
	console.log(String(observer.$$typeof), String(useValue.$$typeof), reactive({ n: 1 }).n)`

let app: string
beforeAll(async () => {
	const packages = ['react', 'react-dom', 'react-server-dom-webpack'].map(
		(name) => `${name}@19.3.1`,
	)
	app = await installApp({ 'server.cjs': SERVER }, ['--legacy-peer-deps', ...packages])
})

it('is a client module to a server of components, where the core still runs', async () => {
	expect(await node(app, '--conditions=react-server', 'server.cjs')).toBe(
		'Symbol(react.client.reference) Symbol(react.client.reference) 1',
	)
})

// A bundler may skip a module that only passes on the exports of others.
const MODULES = ['react.js', 'react/observer.js', 'react/use-value.js', 'react/use-snapshot.js']
it.each(MODULES)('marks %s too', (file) => {
	const text = readFileSync(join(app, 'node_modules/lurcher/dist', file), 'utf8')
	expect(text).toMatch(/^'use client'/)
})
