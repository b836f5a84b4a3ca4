/**
 * Members that only the library sees, the most used first. A user's minifier must leave every member
 * name alone, so the build shortens these. None may also name something public, or of the platform.
 */
const INTERNAL = `
	flags source nextSource latest reader firstReader nextReader cursor fn previousReader runId depth
	parent seen children clock reruns owner cleanup finish via writtenAt dep readIn body clean detach
	refresh run update attach checkedValue wake
	raw extras proxy kind wrap base fields cells nextCell plain taps accessors keyList presence commit
	storeOf syncKey trackWhole Record methods syncAll peek trackKey usesPrivate tracksParts ownExtras
	publishKey rawKeys whole table isClass capturesThis adopt keyCount irregular read answer getTrap
	setTrap syncProperty beforeProperty beforeReshape beforeMutator beforeEntry beforeClear afterSetter after
`.match(/\w+/g)

/** In order of their frequency in minified code, which compresses best. */
const LETTERS = 'etnrisoaclufhdpmgvwxybkjqzETNRISOACLUFHDPMGVWXYBKJQZ_$'

export const shortNameOf = Object.fromEntries(
	INTERNAL.map((name, index) => [
		name,
		LETTERS[index % LETTERS.length] + (index < LETTERS.length ? '' : LETTERS[0]),
	]),
)
