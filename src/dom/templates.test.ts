import { JSDOM } from 'jsdom'
import { describe, expect, it, vi } from 'vitest'
import { importLinks, Processor, trimInner } from '.'

const { document } = new JSDOM().window

function parse(markup) {
	document.body.innerHTML = markup
	return document.body.firstChild
}

const listOf = () => parse('<ul><template><li></li></template></ul>')
const later = (value, delay = 0) => new Promise((resolve) => setTimeout(resolve, delay, value))

function label(fragment, data, suffix = '') {
	fragment.firstChild.textContent = data.toString() + suffix
}

describe('Processor', () => {
	it('fills a copy, in which markup stays text', () => {
		const template = parse('<template><b></b></template>')
		const fragment = new Processor(template, label).process('<i>', '!')
		expect(fragment.firstChild.outerHTML).toBe('<b>&lt;i&gt;!</b>')
		expect(fragment.ownerDocument).toBe(document)
		expect(template.innerHTML).toBe('<b></b>')
	})

	it('awaits its arguments and prefers the async instructions', async () => {
		const template = parse('<template><b></b></template>')
		const slow = async (fragment, data, options) =>
			label(fragment, await later(data + data), options)
		const text = async (processor) =>
			(await processor.processAsync(later('a'), later('!'))).textContent
		expect(await text(new Processor(template, label))).toBe('a!')
		expect(await text(new Processor(template, label, slow))).toBe('aa!')
	})

	it('appends a copy per item, in order', async () => {
		const list = listOf()
		Processor.populateList(list, label, new Set('ab'), '.')
		await Processor.populateListAsync(list, label, later([later('c', 5), 'd']), later('!'))
		expect(list.textContent).toBe('a.b.c!d!')
	})

	it('appends all or nothing', async () => {
		const list = listOf()
		expect(() => Processor.populateList(list, label, ['a', null])).toThrow(TypeError)
		const lost = () => Promise.reject(new Error('lost'))
		await expect(Processor.populateListAsync(list, label, ['a', lost()])).rejects.toThrow('lost')
		await expect(Processor.populateListAsync(list, label, [], lost())).rejects.toThrow('lost')
		expect(list.childNodes).toHaveLength(1)
	})

	it.each([
		['<ul></ul>', 'no <template> inside the <ul>'],
		['<ol><template>text</template></ol>', 'the template of a <ol> must hold <li>'],
		['<ul><template><li></li><p></p></template></ul>', 'must hold <li>, not <p>'],
		['<table><tbody><template><td></td></template></table>', 'must hold <tr>, not <td>'],
		['<select><template><li></li></template></select>', 'must hold <option>, not <li>'],
	])('refuses %s', async (markup, problem) => {
		const root = parse(markup)
		const list = root.tBodies?.[0] ?? root
		expect(() => Processor.populateList(list, label, [])).toThrow(problem)
		await expect(Processor.populateListAsync(list, label, [])).rejects.toThrow(problem)
	})

	it('checks its arguments', () => {
		expect(() => new Processor(listOf(), label)).toThrow('Processor: expected a <template>')
		expect(() => new Processor(listOf().firstChild)).toThrow('Processor: expected a function')
		expect(() => Processor.populateList(listOf(), label, 1)).toThrow('must be iterable')
	})
})

describe('importLinks', () => {
	const link = (kind, href) => `<link rel="x import" data-import="${kind}" href="${href}">`
	const files = {
		page: '<!doctype html><html><head><title>T</title></head><body><p>a</p></body></html>',
		parts: '<p>no</p><template><b>1</b></template><template>2</template>',
	}

	it('replaces import links, loading each address once, and leaves the others', () => {
		const others = `${link('other', 'x')}<link rel="icon"><template>${link('document', 'x')}</template>`
		const root = parse(
			`<div>${link('document', 'page')}${link('template', 'parts').repeat(2)}${others}`,
		)
		const load = vi.fn((href) => files[href])
		expect(importLinks(root, load)).toBe(root)
		expect(root.innerHTML).toBe(`<p>a</p><b>1</b><b>1</b>${others}`)
		expect(load.mock.calls).toEqual([['page'], ['parts']])
	})

	it('gives a promise when load does', async () => {
		const root = parse(`<div>${link('document', 'page')}`)
		await expect(importLinks(root, (href) => later(files[href]))).resolves.toBe(root)
		expect(root.innerHTML).toBe('<p>a</p>')
		await expect(importLinks(root, async () => '')).resolves.toBe(root)
	})

	it.each([
		['page', 'no <template> in "page"'],
		['absent', 'load gave no string for "absent"'],
		['', 'a link has no href'],
	])('changes nothing when %j fails', (href, problem) => {
		const root = parse(`<div>${link('document', 'page')}${link('template', href)}`)
		expect(() => importLinks(root, (name) => files[name])).toThrow(`importLinks: ${problem}`)
		expect(root.querySelectorAll('link')).toHaveLength(2)
	})
})

describe('trimInner', () => {
	it('removes white space at every depth, and nothing else', () => {
		const root = parse('<div> <p>\n<b> a </b>\t<i>&nbsp;</i></p><!-- --><template> <br></template>')
		expect(trimInner(root)).toBe(root)
		expect(root.innerHTML).toBe('<p><b> a </b><i>&nbsp;</i></p><!-- --><template><br></template>')
		expect(() => trimInner(null)).toThrow('trimInner: expected a node')
	})
})
