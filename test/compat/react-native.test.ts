import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { node, run } from '../support/run'
import { installApp, programs } from './install-app'

const PRINTED = `signals: 2 6
one copy: 1 2
arrays: 1,2 2 2,3 3,3
collections: undefined/ 1/ 1/2
keys: n n n false true
deep watch: 4
classes: 0 2
views: 1,3=4/1 1,2,3=6/2 1,2=3/2 2=2/1
helpers: 1,2 1,2`

// React Native's own set-up, less the modules that need the `react-native` package.
const METRO_CONFIG = `
	const config = require('@react-native/metro-config').getDefaultConfig(__dirname)
	config.serializer.getModulesRunBeforeMainModule = () => []
	config.serializer.getPolyfills = () => []
	config.resolver.useWatchman = false
	module.exports = { ...config, cacheStores: [], maxWorkers: 1, reporter: { update() {} } }`

const HERMES_FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }

let app: string
beforeAll(async () => {
	const files = {
		...programs('native.js'),
		'package.json': '{}',
		'metro.config.js': METRO_CONFIG,
		'.babelrc': '{ "presets": ["module:@react-native/babel-preset"] }',
	}
	app = await installApp(files, [
		'metro@0.84.6',
		'@react-native/metro-config@0.85.3',
		'@react-native/babel-preset@0.85.3',
		'@babel/runtime@7.29.20',
		'hermes-engine-cli@0.12.0',
	])
})

describe('a release build by Metro', () => {
	beforeAll(async () => {
		const options = ['--platform', 'android', '--minify', '--out', 'bundle.js']
		await node(app, 'node_modules/metro/src/cli.js', 'build', 'native.js', ...options)
	})

	it('runs on Node', async () => {
		expect(await node(app, 'bundle.js')).toBe(PRINTED)
	})

	it('runs on Hermes', async () => {
		const folder = join(app, 'node_modules/hermes-engine-cli', HERMES_FOLDERS[process.platform])
		expect(await run(app, join(folder, 'hermes'), '-w', 'bundle.js')).toBe(PRINTED)
	})
})
