/**
 * Members that only the library sees. A minifier must leave every member name alone, so the build
 * shortens these. None may also name something public, or of the platform. The order is free, and
 * moves the size of a gzipped bundle by up to 1%.
 */
const INTERNAL = `
	nextSource run kind flags proxy raw source cleanup fn cursor tracksParts latest writtenAt
	keyList dep wrap nextReader wake table children attach extras via getTrap accessors reruns
	beforeEntry firstReader syncProperty presence rawKeys beforeReshape finish update trackWhole
	parent depth commit irregular setTrap clean syncKey read detach clock after checkedValue
	fields publishKey plain adopt answer keyCount Record peek trackKey isClass storeOf beforeClear
	syncAll capturesThis whole usesPrivate afterSetter previousReader ownExtras base
	beforeProperty owner nextCell reader refresh body runId beforeMutator readIn methods taps seen
	cells
`.match(/\w+/g)

/** The commonest letters of minified code: two of them compress better than a rare one. */
const LETTERS = 'etnrisoaclufhdpm'

export const shortNameOf = Object.fromEntries(
	INTERNAL.map((name, index) => [
		name,
		LETTERS[index % LETTERS.length] + (LETTERS[Math.floor(index / LETTERS.length) - 1] ?? ''),
	]),
)
