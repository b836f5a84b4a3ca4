import { live, reactive } from 'lurcher'
import { observer, useSnapshot, useValue } from 'lurcher/react'
import { forwardRef } from 'react'

export const list = reactive(['a'])
const view = live(list)

function Declared() {
	return <p>{list.join('')}</p>
}

function WithProps({ items }) {
	return <p>{items.join('')}</p>
}

function OptedOut() {
	'use no memo'
	return <p>{list.join('')}</p>
}

function Hooked() {
	return <p>{useValue(() => list.join(''))}</p>
}

function Snapped() {
	return <p>{useSnapshot(list).join('')}</p>
}

function Card({ children }) {
	return <p>{children}</p>
}

/** Each is a function, so that its warning can be told from the others'. */
export const components = {
	declared: () => observer(Declared),
	'declared, with props': () => observer(WithProps),
	forwardRef: () => observer(Forwarding),
	'opted out': () => observer(OptedOut),
	useValue: () => Hooked,
	useSnapshot: () => Snapped,
	inline: () => Inline,
	'inline, with a name': () => Named,
	'around a compiled child': () => Parent,
}

const Forwarding = forwardRef((_, ref) => <p ref={ref}>{list.join('')}</p>)
const Inline = observer(() => <p>{list.join('')}</p>)
const Named = observer(function Named() {
	return <p>{list.join('')}</p>
})
const Parent = observer(() => <Card>{view}</Card>)
