/**
 * Members that only the library sees. A minifier must leave every member name alone, so the build
 * shortens these. None may also name something public, or of the platform. The order is free, and
 * moves the size of a gzipped bundle by up to 1%.
 */
const INTERNAL = `
	nextSource children flags update raw fn depth latest seen dep cells syncAll proxy tracksParts
	taps extras nextReader clock firstReader source nextCell reader owner attach presence parent
	methods rawKeys after answer getTrap accessors previousReader writtenAt cursor via ownExtras
	body syncProperty commit peek fields usesPrivate beforeReshape refresh Record syncKey reruns
	trackWhole checkedValue beforeClear storeOf table readIn keyCount cleanup trackKey setTrap
	beforeProperty read keyList adopt runId wake clean isClass plain finish detach base run
	beforeEntry wrap capturesThis afterSetter irregular whole beforeMutator publishKey
`.match(/\w+/g)

/** The commonest letters of minified code: two of them compress better than a rare one. */
const LETTERS = 'etnrisoaclufhdpm'

/** Names that members have of their own. */
const TAKEN = ['at', 'on']

const SHORT = ['', ...LETTERS]
	.flatMap((second) => [...LETTERS].map((first) => first + second))
	.filter((name) => !TAKEN.includes(name))

export const shortNameOf = Object.fromEntries(INTERNAL.map((name, index) => [name, SHORT[index]]))
