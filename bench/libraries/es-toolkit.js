import * as toolkit from 'es-toolkit/array'

export const helpers = {
	...toolkit,
	unique: toolkit.uniq,
	sortBy: (items, key) => toolkit.sortBy(items, [key]),
}
