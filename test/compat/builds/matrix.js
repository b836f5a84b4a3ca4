// Builds and runs every program with each compiler, decorator mode and minifier, in one process.
// Prints, by compiler, how many builds ran and what went wrong in which.
import { createRequire } from 'node:module'
import * as lurcher from 'lurcher'
import { compilers, minifiers } from './compilers.js'
import { programs } from './programs.js'

const require = createRequire(import.meta.url)

/** What a compiler cannot build, or builds wrongly whatever the decorator. */
function refuses(compiler, legacy, needs) {
	if (needs === 'static') return compiler === 'swc ES5' && !legacy
	if (compiler === 'tsc ES5') return needs !== undefined
	if (needs === 'native base') return compiler === 'Babel ES5 loose'
	return needs === 'accessor' && legacy && !/^(tsc|esbuild)/.test(compiler)
}

function runsOf(read) {
	const seen = []
	lurcher.effect(() => void seen.push(read()))
	return seen
}

/** Throws what is wrong with a built program. */
function check(code, { proxied, raw }) {
	const warnings = []
	lurcher.reactiveOptions.warn = (message) => warnings.push(message)
	let given
	const give = (...values) => {
		given = values
	}
	new Function('lurcher', 'give', 'require', 'exports', code)(lurcher, give, require, {})
	const [foo, Class = Object] = given
	const seen = runsOf(() => foo.n ?? 0)
	foo.act()?.catch(() => {})
	if (foo.n !== 1) throw new Error('the method failed')
	if (!(foo instanceof Class)) throw new Error('not an instance of the class')
	if (raw && /#\w+\(\)\s*\{/.test(code)) {
		if (lurcher.isReactive(foo)) throw new Error('not left raw')
		return
	}
	foo.n++
	if (seen.join() !== '0,1,2') throw new Error(`a field's reader saw ${seen}`)
	const added = runsOf(() => foo.added)
	foo.added = 1
	foo.added++
	if (added.join() !== ',1,2') throw new Error(`an added property's reader saw ${added}`)
	const keys = runsOf(() => Object.keys(foo).includes('added'))
	delete foo.added
	if (proxied && keys.join() !== 'true,false') throw new Error('a deleted key was not seen')
	if (warnings.length) throw new Error(warnings[0])
}

const results = {}
for (const [compiler, compile] of Object.entries(compilers)) {
	const result = { builds: 0, faults: [] }
	results[compiler] = result
	for (const [name, program] of Object.entries(programs))
		for (const legacy of program.code.includes('@') ? [true, false] : [false]) {
			if (refuses(compiler, legacy, program.needs)) continue
			let compiled
			for (const [minifier, minify] of Object.entries(minifiers))
				try {
					result.builds++
					compiled ??= await compile(program.code, legacy)
					// There the helper that runs a decorator's initializers cannot be told from a private member.
					const guessed = compiler === 'tsc ES5' && name === 'decorated members' && !legacy
					check(await minify(compiled), guessed ? {} : program)
				} catch (error) {
					result.faults.push(
						`${name}, ${legacy ? 'legacy' : 'standard'}, ${minifier}: ${error.message.split('\n')[0]}`,
					)
				}
		}
}
console.log(JSON.stringify(results))
