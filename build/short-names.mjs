/**
 * Members that only the library sees. A minifier must leave every member name alone, so the build
 * shortens these. None may also name something public, or of the platform. The order is free, and
 * moves the size of a gzipped bundle by up to 1%.
 */
const INTERNAL = `
	nextSource fn source flags raw cells previousReader dep latest syncAll base clean proxy run
	parent publishKey nextReader clock ownExtras checkedValue after refresh owner cleanup
	firstReader tracksParts capturesThis beforeMutator methods children usesPrivate isClass reader
	body via wrap adopt fields syncProperty peek getTrap commit beforeReshape keyList answer
	cursor beforeEntry depth storeOf accessors read extras Record trackKey readIn syncKey setTrap
	presence taps plain rawKeys keyCount runId writtenAt seen finish nextCell whole attach
	trackWhole wake detach beforeProperty reruns afterSetter update irregular beforeClear table
`.match(/\w+/g)

/** The commonest letters of minified code: two of them compress better than a rare one. */
const LETTERS = 'etnrisoaclufhdpm'

/** Names that members have of their own. */
const TAKEN = ['at', 'on']

const SHORT = ['', ...LETTERS]
	.flatMap((second) => [...LETTERS].map((first) => first + second))
	.filter((name) => !TAKEN.includes(name))

export const shortNameOf = Object.fromEntries(INTERNAL.map((name, index) => [name, SHORT[index]]))
