import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { manifest, npmInstall, root, run } from './run'

declare module 'vitest' {
	interface ProvidedContext {
		packed: { folder: string; tarball: string; installed: string }
	}
}

/** Builds and packs the package, and installs the tarball outside the checkout. */
export default async function install(project: TestProject) {
	const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lurcher-')))
	const remove = () => rmSync(folder, { recursive: true, force: true })
	const tarball = join(folder, `lurcher-${manifest.version}.tgz`)
	const app = join(folder, 'installed')
	try {
		await run(root, 'npm', 'pack', '--pack-destination', folder)
		mkdirSync(app)
		writeFileSync(join(app, 'package.json'), '{}')
		await npmInstall(app, '--offline', tarball)
	} catch (error) {
		remove()
		throw error
	}
	project.provide('packed', { folder, tarball, installed: join(app, 'node_modules/lurcher') })
	return remove
}
