/**
 * Members that only the library sees. A minifier must leave every member name alone, so the build
 * shortens these. None may also name something public, or of the platform. The order is free, and
 * moves the size of a gzipped bundle by up to 1%.
 */
const INTERNAL = `
	cursor previousReader flags nextSource writtenAt latest firstReader fn run table tracksParts
	dep wake proxy seen plain owner isClass clean usesPrivate Record trackWhole attach finish
	update ownExtras detach syncKey capturesThis methods afterSetter reader depth fields parent
	nextReader clock commit irregular body refresh peek beforeClear wrap keyList extras after
	source readIn accessors answer presence nextCell syncAll base reruns keyCount setTrap read
	cleanup whole raw beforeProperty taps runId cells checkedValue rawKeys beforeMutator
	publishKey children storeOf syncProperty via beforeEntry trackKey getTrap adopt
	beforeReshape
`.match(/\w+/g)

/** The commonest letters of minified code: two of them compress better than a rare one. */
const LETTERS = 'etnrisoaclufhdpm'

export const shortNameOf = Object.fromEntries(
	INTERNAL.map((name, index) => [
		name,
		LETTERS[index % LETTERS.length] + (LETTERS[Math.floor(index / LETTERS.length) - 1] ?? ''),
	]),
)
