import { afterEach, expect, it, vi } from 'vitest'
import { reactiveOptions } from '../reactive'
import { observer } from '.'

afterEach(() => void vi.restoreAllMocks())

function warningsFor(body) {
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	observer(Object.assign(new Function('props', body), { displayName: 'Count' }))
	return warn.mock.calls.flat()
}

it.each([
	'const $ = _c(1); if ($[0] === Symbol.for("react.memo_cache_sentinel")) $[0] = f(); return $[0]',
	'const $ = _c(2); if ($[0] !== props) { $[0] = props; $[1] = f() } return $[1]',
	'let t,e=(0,r.c)(2);return props!==e[0]?(t=f(),e[0]=props,e[1]=t):t=e[1],t',
	'if (props.ids[0] === 1 || ids[0] === 1) f(); const $ = _c(2); if ($[0] !== a) $[0] = a',
])('warns of a compiled render: %s', (body) => {
	expect(warningsFor(body)).toEqual([expect.stringMatching(/Count.*'use no memo'/)])
})

it.each([
	'return props.ids[0] === 1',
	'const pair = useState(0); return pair[0] === 1',
	'const ids = [...props.ids]; if (ids[0] !== 1) ids[0] = 1; return ids',
])('is silent on: %s', (body) => {
	expect(warningsFor(body)).toEqual([])
})
