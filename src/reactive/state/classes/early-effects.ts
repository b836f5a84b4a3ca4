import { isValueHolder } from '../../../shared/value-key'
import type { MadeEffect } from '../../graph/made-effects'
import { ownDescriptor } from '../descriptors'
import { isReactive } from '../registry'
import { warnOnce } from './warn'

/** A read of the raw instance leaves no trace, so this goes by what the effect names. */
function mayHaveRead(instance: object, { body, idle }: MadeEffect): boolean {
	const source = body ? String(body) : '[native code]'
	if (/\[(native |byte)code]/.test(source)) return idle
	return [...source.matchAll(/(this\d*)?\.([\w$]+)\b(?!\s*=[^=])/g)].some(([, self, key]) => {
		const held = ownDescriptor(instance, key)?.value
		return (self || idle) && key in instance && !isValueHolder(held) && !isReactive(held)
	})
}

/** Warns if an effect that a constructor made seems to have read the instance, which was still raw. */
export function warnOfEarlyEffects(instance: object, effects: MadeEffect[]): void {
	if (!isReactive(instance) && effects.some((effect) => mayHaveRead(instance, effect)))
		warnOnce(
			Object.getPrototypeOf(instance),
			'starts an effect in its constructor, too early to follow its fields: extend ReactiveBase',
		)
}
