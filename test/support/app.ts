import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { root } from './run'

export const { tarball, installed } = inject('packed')

/** What an app that uses the bindings has installed beside the package. */
export const PEER_PACKAGES = ['react', 'react-dom', 'rxjs', '@types/react', '@types/react-dom']

/** Makes an ES module project with these files and nothing installed. It is removed after the run. */
export function createProject(files: Record<string, string> = {}): string {
	const project = mkdtempSync(join(inject('packed').folder, 'app-'))
	for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
		writeFileSync(join(project, name), text)
	}
	return project
}

/** The same with the packed package installed, and `packages` linked from the checkout. */
export function createApp(files: Record<string, string> = {}, packages: string[] = []): string {
	const app = createProject(files)
	cpSync(installed, join(app, 'node_modules/lurcher'), { recursive: true })
	for (const name of packages) {
		const link = join(app, 'node_modules', name)
		mkdirSync(dirname(link), { recursive: true })
		symlinkSync(join(root, 'node_modules', name), link, 'junction')
	}
	return app
}
