import { reactiveOptions } from '../reactive'

/**
 * The React Compiler leaves no mark on a function but its cache: `$ = c(size)`, whose first slot is
 * compared and then assigned. Minifiers keep that shape. A wrong guess costs only a warning.
 */
function hasMemoCache(source: string): boolean {
	const text = source.replace(/ (?=[!=])|(?<==) /g, '')
	const assigned = text.match(/(?<![\w$.])[\w$]+(?=\[0\]=[^=])/g) ?? []
	return assigned.some((name) => {
		const cache = `(?<![\\w$.])${name.replace(/\$/g, '\\$')}`
		const made = new RegExp(`${cache}=[^;=]+\\(\\d+\\)`)
		const compared = new RegExp(`${cache}\\[0\\][!=]==|[!=]==${cache}\\[0\\]`)
		return made.test(text) && compared.test(text)
	})
}

/**
 * A compiled render skips the code whose inputs are the same objects, and with it the reads. Its
 * cache cannot be emptied instead, since it also holds what the component keeps in `useMemo`.
 */
export function warnIfCompiled(render: (...args: never[]) => unknown, name: string): void {
	if (hasMemoCache(Function.prototype.toString.call(render)))
		reactiveOptions.warn(
			`[reactive] observer: the React Compiler has memoised ${name || 'a component'}, which can then miss changes: start its body with 'use no memo'`,
		)
}
