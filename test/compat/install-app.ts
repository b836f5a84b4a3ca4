import { readFileSync } from 'node:fs'
import { createProject, tarball } from '../support/app'
import { npmInstall } from '../support/run'

/** The files of programs/ that have these names. */
export function programs(...names: string[]): Record<string, string> {
	const read = (name: string) => readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8')
	return Object.fromEntries(names.map((name) => [name, read(name)]))
}

/** Makes a project with these files, the packed package, and `packages` from the registry. */
export async function installApp(files: Record<string, string>, packages: string[]) {
	const app = createProject(files)
	await npmInstall(app, '--ignore-scripts', '--prefer-offline', tarball, ...packages)
	return app
}
