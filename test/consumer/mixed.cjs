const { reactive } = require('lurcher/reactive')
const { signal } = require('lurcher')

import('lurcher').then(({ effect }) => {
	const state = reactive({ count: 1 })
	const step = signal(10)
	const seen = []
	effect(() => {
		seen.push(`${state.count} ${step.value}`)
	})
	state.count = 2
	step.value = 20
	console.log(seen.join())
})
