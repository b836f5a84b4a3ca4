// Edits a module under Fast Refresh, for each way to write an observer and each kind of edit.
const { finish, mount } = require('./page.cjs')
const { transformSync } = require('@babel/core')
const runtime = require('react-refresh/runtime')

runtime.injectIntoGlobalHook(globalThis)
const React = require('react')
const { flushSync } = require('react-dom')
const { signal } = require('lurcher')
const { observer } = require('lurcher/react')

const FORMS = {
	declared: (body) => `function Count() {${body}}; const Shown = observer(Count)`,
	arrow: (body) => `const Count = () => {${body}}; const Shown = observer(Count)`,
	inline: (body) => `const Shown = observer(() => {${body}})`,
	'inline, with a name': (body) => `const Shown = observer(function Count() {${body}})`,
	forwardRef: (body) =>
		`const Count = forwardRef((_, ref) => {${body}}); const Shown = observer(Count)`,
}

/** The hooks of the component and of its custom hook, before the edit and after it. */
const EDITS = {
	'no hook': [['useRef()'], ['useRef()']],
	'a hook added': [[''], ['useRef()']],
	'a hook removed': [['useRef()'], ['']],
	'a hook replaced': [['useRef()'], ['useState()']],
	'a custom hook grown': [
		['useCustom()', 'useRef()'],
		['useCustom()', 'useRef(); useRef()'],
	],
}

function load(id, form, [hooks, customHooks = ''], version, given) {
	const body = `
		const [mountedAs] = useState(versionNow)
		${hooks}
		useEffect(() => { log.push('start ${version}'); return () => log.push('end ${version}') }, [])
		return <p>{mountedAs} ${version} {count.value}</p>`
	const { code } = transformSync(`function useCustom() {${customHooks}}\n${form(body)}`, {
		presets: ['@babel/preset-react'],
		plugins: ['react-refresh/babel'],
		envName: 'development',
	})
	const { forwardRef, useEffect, useRef, useState } = React
	const scope = {
		...{ React, forwardRef, useEffect, useRef, useState, observer, ...given },
		versionNow: version,
		$RefreshReg$: (type, name) => runtime.register(type, `${id} ${name}`),
		$RefreshSig$: runtime.createSignatureFunctionForTransform,
	}
	return new Function(...Object.keys(scope), `${code}; return Shown`)(...Object.values(scope))
}

const outcomes = {}
for (const [formName, form] of Object.entries(FORMS))
	for (const [editName, [before, after]] of Object.entries(EDITS)) {
		const id = `${formName}: ${editName}`
		const given = { count: signal(0), log: [] }
		const page = mount(React.createElement(load(id, form, before, 'old', given)))
		load(id, form, after, 'new', given)
		runtime.performReactRefresh()
		flushSync(() => given.count.value++)
		outcomes[formName] ??= {}
		outcomes[formName][editName] = `${page.textContent}; ${given.log}`
	}
finish({ outcomes })
