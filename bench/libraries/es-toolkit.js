import * as toolkit from 'es-toolkit/array'
import { cloneDeep } from 'es-toolkit/object'
import { isEqual } from 'es-toolkit/predicate'

export const helpers = {
	...toolkit,
	unique: toolkit.uniq,
	sortBy: (items, by) => toolkit.sortBy(items, Array.isArray(by) ? by : [by]),
	equalsDeep: isEqual,
	cloneDeep,
}
