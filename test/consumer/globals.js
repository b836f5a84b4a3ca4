// Imports the modules named on the command line, and prints what changed among the built-ins.
const isObject = (value) => Object(value) === value

/** Maps each object that can be reached from the built-ins to its path and its properties. */
function survey() {
	const iterators = [[], new Map(), new Set()].map((collection) => collection.values())
	const pending = [globalThis, ...iterators].map((object) => [object, String(object)])
	const found = new Map()
	for (const [object, path] of pending) {
		if (!isObject(object) || found.has(object)) continue
		const properties = Object.getOwnPropertyDescriptors(object)
		found.set(object, { path, properties })
		pending.push([Object.getPrototypeOf(object), `${path}.__proto__`])
		for (const key of Reflect.ownKeys(properties)) {
			pending.push([properties[key].value, `${path}.${String(key)}`])
		}
	}
	return found
}

const same = (a, b) => a && b && Object.keys(a).every((field) => Object.is(a[field], b[field]))

// The first survey makes Node load the globals that it defines lazily.
survey()
const before = survey()
for (const specifier of process.argv.slice(2)) await import(specifier)

const changed = []
for (const [object, { path, properties }] of before) {
	const now = Object.getOwnPropertyDescriptors(object)
	for (const key of new Set([...Reflect.ownKeys(properties), ...Reflect.ownKeys(now)])) {
		if (!same(properties[key], now[key])) changed.push(`${path}.${String(key)}`)
	}
}
console.log(JSON.stringify(changed))
