import { isReactive } from '../reactive'
import { isObject } from '../shared/is-object'
import { isValueHolder } from '../shared/value-key'
import { mapItems, mapProps, type Props } from './copy-changed'
import { isPlainObject, plainAttribute, plainProperty } from './plain-data'

/**
 * A prop of the host element `tag`, as a value that differs whenever its content does. An ordinary
 * array or object is searched one level down: enough for a literal, and bounded for a data set.
 */
export function plainHostProp(tag: string, name: string, value: unknown): unknown {
	if (!isObject(value) || name === 'ref') return value
	// React reads the properties of these two, whatever their class.
	const isRecord = name === 'style' || name === 'dangerouslySetInnerHTML'
	const plain = tag.includes('-') && !isRecord ? plainProperty : plainAttribute
	if (isValueHolder(value)) return isRecord ? plainHostProp(tag, name, value.value) : plain(value)
	if (isReactive(value))
		return isRecord && !Array.isArray(value) ? mapProps({ ...value }, plain) : plain(value)
	if (Array.isArray(value)) return mapItems(value, plain)
	return isPlainObject(value) ? mapProps(value as Props, plain) : value
}
