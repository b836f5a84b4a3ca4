import { cpSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { createProject } from '../support/app'
import { BOARD_OUTPUT, consumer } from '../support/consumers'
import { node, npmInstall, root, run } from '../support/run'

it('builds itself when installed from a git URL', async () => {
	// A repository of its own holds the files as they are now, committed or not.
	const repository = createProject()
	const filter = (path: string) => !['.git', 'dist', 'node_modules'].includes(basename(path))
	cpSync(root, repository, { recursive: true, filter })
	const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
	await run(repository, 'git', 'init')
	await run(repository, 'git', 'add', '.')
	await run(repository, 'git', ...identity, 'commit', '--no-gpg-sign', '--message', 'Copy')

	const app = createProject({ 'board.js': consumer('board.js') })
	await npmInstall(app, `git+${pathToFileURL(repository)}`)
	expect(await node(app, 'board.js')).toBe(BOARD_OUTPUT)
})
