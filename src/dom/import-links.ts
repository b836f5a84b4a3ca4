import { expectFunction } from '../shared/expect-function'
import { copyOf } from './templates'

const LINKS = 'link[rel~="import"]:is([data-import="document"], [data-import="template"])'

function hrefOf(link: Element): string {
	const href = link.getAttribute('href')
	if (!href) throw new Error('importLinks: a link has no href')
	return href
}

function contentFor(link: Element, markup: unknown): DocumentFragment {
	if (typeof markup !== 'string')
		throw new TypeError(`importLinks: load gave no string for "${hrefOf(link)}"`)
	// A template parses any markup, table rows included, and runs or fetches nothing of it.
	const parsed = link.ownerDocument.createElement('template')
	parsed.innerHTML = markup
	if (link.getAttribute('data-import') === 'document') {
		// These describe the linked document, and would change the importing one.
		for (const child of Array.from(parsed.content.children))
			if (child.matches('title, base, meta:not([itemprop])')) child.remove()
		return copyOf(parsed)
	}
	const template = parsed.content.querySelector('template')
	if (!template) throw new Error(`importLinks: no <template> in "${hrefOf(link)}"`)
	return link.ownerDocument.importNode(template.content, true)
}

/**
 * Replaces each import link under `root` with the content of the document it names, or of that
 * document's first template: all of them, or none. `load` supplies the markup, which is trusted.
 * Returns `root`, through a promise if `load` is async or gave one.
 *
 * @example
 * await importLinks(document, async (href) => (await fetch(href)).text())
 */
export function importLinks<Root extends ParentNode>(
	root: Root,
	load: (href: string) => string,
): Root
export function importLinks<Root extends ParentNode>(
	root: Root,
	load: (href: string) => string | PromiseLike<string>,
): Root | Promise<Root>
export function importLinks(
	root: ParentNode,
	load: (href: string) => string | PromiseLike<string>,
): ParentNode | Promise<ParentNode> {
	if (typeof root?.querySelectorAll !== 'function')
		throw new TypeError('importLinks: expected a document, a fragment or an element')
	expectFunction('importLinks', load)
	const links = Array.from(root.querySelectorAll(LINKS))
	const hrefs = [...new Set(links.map(hrefOf))]
	const replace = (loaded: unknown[]): ParentNode => {
		const markup = new Map(hrefs.map((href, index) => [href, loaded[index]]))
		const contents = links.map((link) => contentFor(link, markup.get(hrefOf(link))))
		for (const [index, link] of links.entries()) link.replaceWith(contents[index])
		return root
	}
	const loaded = hrefs.map((href) => load(href))
	const isAsync =
		Reflect.get(load, Symbol.toStringTag) === 'AsyncFunction' ||
		loaded.some((result) => typeof (result as PromiseLike<string>)?.then === 'function')
	return isAsync ? Promise.all(loaded).then(replace) : replace(loaded)
}
