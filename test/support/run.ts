import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const manifest = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'))
export const peers = Object.keys(manifest.peerDependencies ?? {})

/** Every specifier that the package answers to, from its exports map. */
export const entries = Object.keys(manifest.exports)
	.filter((subpath) => subpath !== './package.json')
	.map((subpath) => `lurcher${subpath.slice(1)}`)

export const entriesWithoutPeers = entries.filter(
	(entry) => !peers.some((peer) => entry === `lurcher/${peer}`),
)

// A user's shell has neither the settings of the npm script that runs the tests, nor NODE_ENV.
const { npm_config_local_prefix, npm_config_call, NODE_ENV, NODE_PATH, ...env } = process.env

/** Resolves to what the command printed. Rejects with all of its output if it fails. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
	return new Promise((resolve, reject) => {
		execFile(command, args, { cwd, env }, (error, stdout) => {
			if (error) reject(new Error(`${error.message}\n${stdout}`))
			else resolve(stdout.trim())
		})
	})
}

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args)

export const npmInstall = (cwd: string, ...args: string[]) =>
	run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...args)
