import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, it, onTestFinished } from 'vitest'
import { TSC } from '../support/consumers'
import { node } from '../support/run'
import { app, eventually, startTracker } from './tracker-app'

const TITLE = 1
const STATUS = 2
const ASSIGNEE = 4

/** A tab in which issue 3 is selected, and is to do. */
async function openIssue() {
	const tracker = await startTracker()
	tracker.store.update(3, { title: 'Old title', status: 'todo', priority: 'low' })
	const tab = await tracker.openTab()
	await tab.select(3)
	return { ...tracker, tab }
}

const statusIn = (tab) => eventually(() => tab.cell(3, STATUS))

it('type-checks strictly against the packed types', async () => {
	expect(await node(app, TSC)).toBe('')
})

it('starts from one script, which prints its address', async () => {
	const { openTab } = await startTracker()
	const { NODE_ENV, ...env } = process.env
	const script = spawn(process.execPath, ['start.js'], { cwd: app, env })
	const exited = once(script, 'exit')
	onTestFinished(async () => {
		script.kill()
		await exited
	})
	let printed = ''
	script.stdout.on('data', (text) => (printed += text))
	const address = /http:\/\/127\.0\.0\.1:\d+\//
	await eventually(() => printed).toMatch(address)
	const tab = await openTab(address.exec(printed)[0])
	expect(await tab.page.textContent('.range')).toBe('1–50 of 20,000')
})

it('searches, filters, sorts, pages and counts as plain arrays do', async () => {
	const { store, openTab } = await startTracker()
	const { issues, users, projects } = store.data
	const tab = await openTab()
	const { page, button } = tab
	const nameIn = (rows, id) => rows.find((row) => row.id === id)?.name ?? ''
	const by = (key) => (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b))
	const format = (count) => count.toLocaleString('en')
	async function expectList(rows, start = 0, counted = rows) {
		const shown = rows.slice(start, start + 50)
		await eventually(tab.ids).toEqual(shown.map((issue) => issue.id))
		expect(await page.textContent('.range')).toBe(
			`${start + 1}–${start + shown.length} of ${format(rows.length)}`,
		)
		expect(await page.locator('.count').allTextContents()).toEqual(
			[...users.map((user) => user.id), null].map((id) =>
				format(counted.filter((issue) => issue.assigneeId === id).length),
			),
		)
	}

	await expectList(issues)
	await button('Next page').click()
	await expectList(issues, 50)

	await page.getByRole('searchbox').pressSequentially('OTTER')
	await expectList(issues.filter((issue) => nameIn(users, issue.assigneeId) === 'otter'))
	await page.getByRole('searchbox').fill('is slow')
	const slow = issues.filter((issue) => issue.title.includes('is slow'))
	await expectList(slow)

	await button('Title').click()
	await expectList(slow.toSorted(by((issue) => issue.title.toLowerCase())))
	await button('Project').click()
	await button('Project').click()
	const byProject = by((issue) => nameIn(projects, issue.projectId))
	await expectList(slow.toSorted((a, b) => byProject(b, a)))

	await page.getByRole('combobox', { name: 'Status' }).selectOption('done')
	await button('Mobile').click()
	const mobile = slow.filter((issue) => issue.status === 'done' && issue.projectId === 3)
	await button('Next page').click()
	await expectList(mobile, 50)

	// A poll leaves too few issues for a second page.
	for (const issue of mobile.splice(40)) store.update(issue.id, { status: 'todo' })
	await tab.poll()
	await expectList(mobile)

	await page.getByRole('combobox', { name: 'Priority' }).selectOption('high')
	await page.getByRole('searchbox').fill('')
	await page.getByRole('button', { name: /^Unassigned/ }).click()
	const high = issues.filter(
		(issue) => issue.status === 'done' && issue.projectId === 3 && issue.priority === 'high',
	)
	const unassigned = high.filter((issue) => issue.assigneeId === null)
	await expectList(unassigned, 0, high)

	await page.getByRole('searchbox').fill('no such words')
	await page.getByText('No issues match').waitFor()
	await button('Clear filters').click()
	await expectList(issues.toSorted((a, b) => byProject(b, a)))
})

it('renders only the rows that a poll changed, and keeps the selection', async () => {
	const { store, tab } = await openIssue()
	expect(new Set(await tab.takeRenderedRows()).size).toBeGreaterThanOrEqual(50)

	store.update(3, { title: 'New title' })
	store.update(20, { title: 'Another' })
	store.update(9000, { title: 'On another page' })
	// The list itself renders too, since its last row leaves and one comes in.
	store.data.issues.splice(49, 1)
	await tab.poll()
	await eventually(() => tab.cell(3, TITLE)).toBe('New title')
	expect(await tab.takeRenderedRows()).toEqual(['#3', '#20', '#51'])
	expect(await tab.row(3).getAttribute('aria-current')).toBe('true')
	expect(await tab.detail.getByRole('heading').textContent()).toBe('New title')
	expect(await tab.button('Undo').isDisabled()).toBe(true)

	await tab.select(5)
	expect(await tab.takeRenderedRows()).toEqual(['#3', '#5'])

	const ofBadger = store.data.issues.slice(0, 50).filter((issue) => issue.assigneeId === 1)
	store.data.users[0].name = 'brock'
	await tab.poll()
	await eventually(() => tab.cell(ofBadger[0].id, ASSIGNEE)).toBe('brock')
	expect(await tab.takeRenderedRows()).toEqual(ofBadger.map((issue) => `#${issue.id}`))
})

it('saves a form, and shows markup as text', async () => {
	const { tab, issue } = await openIssue()
	const markup = '<img src="data:,"><b>bold</b> &amp;'
	await tab.button('Edit').click()
	await tab.field('Title').fill(' ')
	await tab.detail.getByText('An issue needs a title.').waitFor()
	expect(await tab.button('Save').isDisabled()).toBe(true)
	await tab.field('Title').fill(markup)
	await tab.button('Save').click()
	await eventually(() => issue(3).title).toBe(markup)

	await tab.page.reload()
	expect(await tab.cell(3, TITLE)).toBe(markup)
	expect(await tab.detail.getByRole('heading').textContent()).toBe(markup)
	expect(await tab.page.locator('img, b').count()).toBe(0)
})

it('cancels a form, and leaves no trace', async () => {
	const { tab, server } = await openIssue()
	await tab.button('Edit').click()
	await tab.field('Title').fill('Never mind')
	await tab.field('Status').selectOption('done')
	expect(await tab.cell(3, TITLE)).toBe('Old title')
	await tab.button('Cancel').click()
	expect(await tab.page.textContent(':focus')).toBe('Edit')
	expect(await tab.field('Status').inputValue()).toBe('todo')
	expect(await tab.button('Undo').isDisabled()).toBe(true)
	await tab.button('Edit').click()
	expect(await tab.field('Title').inputValue()).toBe('Old title')
	await tab.saved()
	expect(server.edits).toBe(0)
})

it('keeps an open form through a poll, and saves only what was typed', async () => {
	const { tab, store, issue } = await openIssue()
	await tab.button('Edit').click()
	await tab.field('Title').fill('Mine')
	store.update(3, { title: 'Theirs', status: 'review' })
	await tab.poll()
	await tab.detail.getByText('Title was changed elsewhere').waitFor()
	expect(await tab.field('Title').inputValue()).toBe('Mine')
	expect(await tab.field('Status').inputValue()).toBe('review')

	store.update(3, { priority: 'urgent' })
	await tab.button('Save').click()
	await tab.saved()
	expect(issue(3)).toMatchObject({ title: 'Mine', status: 'review', priority: 'urgent' })
})

it('lets no poll overwrite an edit that is on its way', async () => {
	const { tab, store } = await openIssue()
	const stalePoll = await tab.hold('/api/data')
	await tab.poll()
	await eventually(() => stalePoll.isAnswered).toBe(true)

	const saving = await tab.hold('/api/issues')
	await tab.takeRenderedRows()
	await tab.field('Status').selectOption('done')
	await statusIn(tab).toBe('Done')
	stalePoll.release()
	await eventually(() => saving.isAnswered).toBe(true)
	await tab.poll()
	store.update(4, { title: 'Fresh' })
	saving.release()

	await eventually(() => tab.cell(4, TITLE)).toBe('Fresh')
	expect(await tab.cell(3, STATUS)).toBe('Done')
	expect(await tab.takeRenderedRows()).toEqual(['#3', '#4'])
})

it('rolls a refused edit back, says so, and gives the form back', async () => {
	const { tab, server, issue } = await openIssue()
	// With no poll to mend it, only the rollback can restore the title.
	await tab.page.route('**/api/data', (route) => route.abort())
	server.isRefusing = true
	const saving = await tab.hold('/api/issues')
	await tab.button('Edit').click()
	await tab.field('Title').fill('Refused')
	await tab.button('Save').click()
	await eventually(() => tab.cell(3, TITLE)).toBe('Refused')

	saving.release()
	expect(await tab.page.getByRole('alert').textContent()).toContain('The server refused it')
	expect(await tab.cell(3, TITLE)).toBe('Old title')
	expect(issue(3).title).toBe('Old title')
	expect(await tab.field('Title').inputValue()).toBe('Refused')
	expect(await tab.button('Undo').isDisabled()).toBe(true)

	server.isRefusing = false
	await tab.button('Save').click()
	await eventually(() => issue(3).title).toBe('Refused')
	expect(await tab.page.getByRole('alert').count()).toBe(0)
})

it('rolls back two refused edits of one field, and a refused undo', async () => {
	const { tab, server, issue } = await openIssue()
	await tab.page.route('**/api/data', (route) => route.abort())
	await tab.field('Status').selectOption('doing')
	await eventually(() => issue(3).status).toBe('doing')
	await tab.page.getByText('Offline, retrying').waitFor()

	server.isRefusing = true
	const saving = await tab.hold('/api/issues')
	await tab.field('Status').selectOption('review')
	await tab.field('Status').selectOption('done')
	await statusIn(tab).toBe('Done')
	saving.release()
	await statusIn(tab).toBe('In progress')

	await tab.button('Dismiss').click()
	await tab.button('Undo').click()
	await tab.page.getByRole('alert').waitFor()
	expect(await tab.cell(3, STATUS)).toBe('In progress')
	expect(await tab.button('Redo').isDisabled()).toBe(true)

	server.isRefusing = false
	await tab.button('Undo').click()
	await eventually(() => issue(3).status).toBe('todo')
	expect(await tab.button('Undo').isDisabled()).toBe(true)
})

it('undoes and redoes on the server too, and leaves what a poll brought', async () => {
	const { tab, store, issue } = await openIssue()
	await tab.button('Edit').click()
	await tab.field('Title').fill('New title')
	await tab.field('Status').selectOption('done')
	await tab.button('Save').click()
	await tab.saved()
	store.update(3, { priority: 'urgent' })
	await tab.button('Refresh').click()
	await eventually(() => tab.field('Priority').inputValue()).toBe('urgent')

	await tab.button('Undo').click()
	await statusIn(tab).toBe('To do')
	await tab.saved()
	expect(issue(3)).toMatchObject({ title: 'Old title', status: 'todo', priority: 'urgent' })
	expect(await tab.button('Undo').isDisabled()).toBe(true)

	await tab.page.keyboard.press('Control+Shift+Z')
	await statusIn(tab).toBe('Done')
	await tab.saved()
	expect(issue(3)).toMatchObject({ title: 'New title', status: 'done', priority: 'urgent' })
	expect(await tab.button('Redo').isDisabled()).toBe(true)
})

it('keeps a second tab in step, with no echo', async () => {
	const { tab, openTab, server } = await openIssue()
	const other = await openTab()
	await other.page.route('**/api/data', (route) => route.abort())

	await tab.field('Status').selectOption('done')
	await statusIn(other).toBe('Done')
	expect(await other.button('Undo').isDisabled()).toBe(true)
	await tab.button('Undo').click()
	await statusIn(other).toBe('To do')

	await tab.page.route('**/api/data', (route) => route.abort())
	await other.select(3)
	await other.field('Status').selectOption('review')
	await statusIn(tab).toBe('In review')
	expect(await tab.page.evaluate('broadcasts')).toBe(2)
	expect(await other.page.evaluate('broadcasts')).toBe(1)
	expect(server.edits).toBe(3)
})

it('keeps its search, filters, order, page and selection through a reload', async () => {
	const { tab } = await openIssue()
	await tab.page.getByRole('searchbox').fill('slow')
	await tab.button('Billing').click()
	await tab.button('Title').click()
	await tab.button('Next page').click()
	const ids = await tab.ids()
	expect(ids).toHaveLength(50)

	await tab.page.reload()
	await eventually(tab.ids).toEqual(ids)
	expect(await tab.page.getByRole('searchbox').inputValue()).toBe('slow')
	expect(await tab.detail.getByRole('heading').textContent()).toBe('Old title')
})

it('starts with damaged stored state', async () => {
	const { openTab } = await startTracker()
	const { page } = await openTab()
	const wrongFields = { search: 7, column: 'toString', order: [], page: -1, selectedId: 1e9 }
	for (const stored of ['{"search":', 'null', JSON.stringify(wrongFields)]) {
		await page.evaluate((text) => sessionStorage.setItem('tracker.query', text), stored)
		await page.reload()
		expect(await page.textContent('.range')).toBe('1–50 of 20,000')
		expect(await page.textContent('[aria-sort=descending]')).toBe('Updated')
	}
})

it('shows that it is loading, that it failed, and that it is offline', async () => {
	const { tab } = await openIssue()
	const { page } = tab
	const failOnce = () => page.route('**/api/data', (route) => route.abort(), { times: 1 })
	const loading = await tab.hold('/api/data')
	await page.reload()
	await page.getByText('Loading issues').waitFor()
	loading.release()
	await tab.saved()

	await failOnce()
	await tab.poll()
	await page.getByText('Offline, retrying').waitFor()
	expect(await tab.ids()).toHaveLength(50)

	await failOnce()
	await page.reload()
	await page.getByText('The server cannot be reached.').waitFor()
	await tab.button('Try again').click()
	await eventually(tab.ids).toHaveLength(50)
})

it('has a server that takes no part of a bad or oversized edit', async () => {
	const { api, store } = await startTracker()
	const before = JSON.stringify(store.data)
	const replace = (path, value) => ({ op: 'replace', path, value })
	const afterGoodOne = (operation) => JSON.stringify([replace('/1/title', 'Good'), operation])
	for (const [body, status, error] of [
		['[', 400, 'JSON'],
		['{}', 400, 'Expected an array'],
		[afterGoodOne(null), 400, 'Expected a "replace"'],
		[afterGoodOne({ op: 'remove', path: '/1/title' }), 400, 'Expected a "replace"'],
		[afterGoodOne(replace('/0/title', 'A')), 400, 'There is no issue 0'],
		[afterGoodOne(replace('/1/id', 2)), 400, 'The id cannot be edited'],
		[afterGoodOne(replace('/1/constructor', 2)), 400, 'The constructor cannot be edited'],
		[afterGoodOne(replace('/1/status', 'lost')), 400, 'The status is not valid'],
		[afterGoodOne(replace('/1/assigneeId', 99)), 400, 'The assigneeId is not valid'],
		[afterGoodOne(replace('/1/title', 'x'.repeat(121))), 400, 'The title is not valid'],
		[afterGoodOne(replace('/1/title', 'x'.repeat(20_000))), 413, 'over 16384 bytes'],
	]) {
		const response = await fetch(`${api.url}/api/issues`, { method: 'PATCH', body })
		expect(response.status).toBe(status)
		expect((await response.json()).error).toContain(error)
	}
	expect(JSON.stringify(store.data) === before).toBe(true)
})
