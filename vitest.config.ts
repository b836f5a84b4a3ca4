import ts from 'typescript'
import type { Plugin } from 'vite'
import { defineConfig } from 'vitest/config'

/** Vite does not lower standard decorators, so TypeScript compiles the sources in either mode. */
function decorators(experimentalDecorators: boolean): Plugin {
	return {
		name: 'decorators',
		enforce: 'pre',
		transform(code, fileName) {
			if (!fileName.endsWith('.ts') || fileName.includes('node_modules')) return
			const { outputText, sourceMapText } = ts.transpileModule(code, {
				fileName,
				compilerOptions: {
					target: ts.ScriptTarget.ES2022,
					module: ts.ModuleKind.ESNext,
					verbatimModuleSyntax: true,
					sourceMap: true,
					experimentalDecorators,
					// The library is compiled as in its build, and the tests as users' code is.
					useDefineForClassFields: fileName.endsWith('.test.ts'),
				},
			})
			return { code: outputText.replace(/^\/\/# sourceMappingURL=.*$/m, ''), map: sourceMapText }
		},
	}
}

function project(name: string, legacy: boolean, include: string[]) {
	return {
		plugins: [decorators(legacy)],
		test: {
			name,
			include,
			execArgv: ['--expose-gc'],
			testTimeout: 60_000,
			server: { deps: { inline: ['reactive-framework-test-suite'] } },
		},
	}
}

/** Tests of the tarball, which the set-up packs and installs in a temporary folder. */
function packed(name: string, folder: string) {
	return {
		test: {
			name,
			include: [`${folder}/*.test.ts`],
			globalSetup: 'test/support/install.ts',
			testTimeout: 300_000,
			hookTimeout: 300_000,
		},
	}
}

export default defineConfig({
	test: {
		projects: [
			project('standard', false, ['src/**/*.test.ts']),
			project('legacy', true, ['src/**/*.decorators.test.ts']),
			packed('package', 'test'),
			packed('browser', 'test/browser'),
			packed('compat', 'test/compat'),
		],
	},
})
