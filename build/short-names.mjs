/**
 * Members that only the library sees. A minifier must leave every member name alone, so the build
 * shortens these. None may also name something public, or of the platform. The order is free, and
 * moves the size of a gzipped bundle by up to 1%.
 */
const INTERNAL = `
	nextSource previousReader flags fn raw latest depth children update cursor methods cleanup
	proxy tracksParts dep syncAll reader clock attach clean capturesThis firstReader isClass
	finish Record via accessors table wrap after owner usesPrivate nextReader writtenAt
	checkedValue body syncProperty commit adopt seen syncKey keyList trackWhole peek beforeReshape
	parent refresh cells runId plain reruns extras readIn beforeClear run trackKey taps storeOf
	read beforeMutator setTrap afterSetter source wake answer presence nextCell keyCount detach
	base publishKey irregular whole ownExtras beforeEntry beforeProperty getTrap rawKeys fields
`.match(/\w+/g)

/** The commonest letters of minified code: two of them compress better than a rare one. */
const LETTERS = 'etnrisoaclufhdpm'

/** Names that members have of their own. */
const TAKEN = ['at', 'on']

const SHORT = ['', ...LETTERS]
	.flatMap((second) => [...LETTERS].map((first) => first + second))
	.filter((name) => !TAKEN.includes(name))

export const shortNameOf = Object.fromEntries(INTERNAL.map((name, index) => [name, SHORT[index]]))
