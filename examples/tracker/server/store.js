import { createRandom, generate, PRIORITIES, STATUSES } from './data.js'

const isText = (value, most) => typeof value === 'string' && value.length <= most
const isIdIn = (rows, value) => rows.some((row) => row.id === value)

/** The server's data, in memory. */
export function createStore({ seed = 1, now = Date.now } = {}) {
	const random = createRandom(seed)
	const data = generate(random, now())
	const issueById = new Map(data.issues.map((issue) => [issue.id, issue]))
	const checks = {
		title: (value) => isText(value, 120) && value.trim() !== '',
		description: (value) => isText(value, 2000),
		status: (value) => STATUSES.includes(value),
		priority: (value) => PRIORITIES.includes(value),
		assigneeId: (value) => value === null || isIdIn(data.users, value),
		projectId: (value) => isIdIn(data.projects, value),
	}

	function update(id, fields) {
		Object.assign(issueById.get(id), fields, { updatedAt: now() })
	}

	function parseOperation(operation) {
		const path = typeof operation?.path === 'string' ? operation.path : ''
		const [, id, field] = /^\/(\d+)\/(\w+)$/.exec(path) ?? []
		if (!id || operation.op !== 'replace') throw new Error('Expected a "replace" of /id/field.')
		if (!issueById.has(Number(id))) throw new Error(`There is no issue ${id}.`)
		if (!Object.hasOwn(checks, field)) throw new Error(`The ${field} cannot be edited.`)
		if (!checks[field](operation.value)) throw new Error(`The ${field} is not valid.`)
		return { id: Number(id), fields: { [field]: operation.value } }
	}

	return {
		data,
		update,

		/** Gives the updates that a JSON Patch asks for, or throws if any of it is not valid. */
		parsePatch(patch) {
			if (!Array.isArray(patch)) throw new Error('Expected an array of operations.')
			return patch.map(parseOperation)
		},

		/** Moves some issues on to their next status. */
		actAsColleagues(count) {
			for (let done = 0; done < count; done++) {
				const { id, status } = random.pick(data.issues)
				update(id, { status: STATUSES[(STATUSES.indexOf(status) + 1) % STATUSES.length] })
			}
		},
	}
}
