// Generated sample data: the same seed gives the same issues.

export const STATUSES = ['backlog', 'todo', 'doing', 'review', 'done']
export const PRIORITIES = ['low', 'medium', 'high', 'urgent']

const USERS = 'badger falcon gecko heron ibex lynx marten otter puffin raven'.split(' ')
const PROJECTS = ['Billing', 'Dashboard', 'Mobile', 'Platform', 'Storefront']
const PARTS = [
	...['Audit log', 'Avatar upload', 'Calendar', 'Checkout', 'CSV export', 'Date picker'],
	...['Digest email', 'File preview', 'Invite form', 'Invoice PDF', 'Login page', 'Onboarding'],
	...['Report builder', 'Search index', 'Settings page', 'Usage chart', 'Webhook queue'],
]
const FAULTS = [
	...['crashes', 'drops changes', 'flickers', 'hangs', 'is slow', 'leaks memory', 'loses focus'],
	...['loads twice', 'shows stale data', 'stays blank', 'times out'],
]
const CAUSES = [
	...['after a reload', 'after sign-in', 'behind a proxy', 'for guests', 'in dark mode'],
	...['in large teams', 'in Safari', 'on a retry', 'on tablets', 'under load', 'when offline'],
]
const NOTES = [
	'It happens about one time in three, and a reload clears it.',
	'It began with the last release. The one before is fine.',
	'Several customers have reported it this week.',
	'It shows on staging with a fresh account.',
	'The logs have no error, so start with a trace.',
]
const YEAR = 365 * 24 * 60 * 60 * 1000

/** A linear congruential generator. */
export function createRandom(seed) {
	let state = seed
	const next = () => {
		state = (Math.imul(state, 1664525) + 1013904223) >>> 0
		return state / 2 ** 32
	}
	return { next, pick: (items) => items[Math.floor(next() * items.length)] }
}

export function generate({ next, pick }, now) {
	const named = (name, index) => ({ id: index + 1, name })
	const users = USERS.map(named)
	const projects = PROJECTS.map(named)
	// Some users are busier than others.
	const assigneeIds = [null, ...users.flatMap(({ id }) => Array(1 + ((id * 3) % 4)).fill(id))]
	const issues = Array.from({ length: 20_000 }, (_, index) => ({
		id: index + 1,
		title: `${pick(PARTS)} ${pick(FAULTS)} ${pick(CAUSES)}`,
		description: pick(NOTES),
		status: pick(STATUSES),
		priority: pick(PRIORITIES),
		assigneeId: pick(assigneeIds),
		projectId: pick(projects).id,
		updatedAt: now - Math.floor(next() * YEAR),
	}))
	return { users, projects, issues }
}
