// Nodes are told by their properties, since `instanceof` needs the globals of their own window.

export function isTemplate(node: unknown): node is HTMLTemplateElement {
	return (node as Element | null)?.localName === 'template' && 'content' in (node as Element)
}

export function copyOf(template: HTMLTemplateElement): DocumentFragment {
	return template.ownerDocument.importNode(template.content, true)
}

/** What each kind of list may hold, the usual child first. */
const CHILDREN: Record<string, string[]> = {
	ul: ['li'],
	ol: ['li'],
	menu: ['li'],
	thead: ['tr'],
	tbody: ['tr'],
	tfoot: ['tr'],
	select: ['option', 'optgroup', 'hr'],
	optgroup: ['option'],
	datalist: ['option'],
}

/** The template inside `list`, checked to suit it. */
export function templateIn(caller: string, list: Element): HTMLTemplateElement {
	if (list?.nodeType !== 1) throw new TypeError(`${caller}: the list must be an element`)
	const { localName } = list
	const template = Array.from(list.children).find(isTemplate) ?? list.querySelector('template')
	if (!isTemplate(template)) throw new Error(`${caller}: no <template> inside the <${localName}>`)
	if (!Object.hasOwn(CHILDREN, localName)) return template
	const allowed = CHILDREN[localName]
	const roots = Array.from(template.content.children, (root) => root.localName).filter(
		(name) => name !== 'script' && name !== 'template',
	)
	const misfit = roots.find((name) => !allowed.includes(name))
	if (misfit || !roots.length)
		throw new Error(
			`${caller}: the template of a <${localName}> must hold <${allowed[0]}>` +
				(misfit ? `, not <${misfit}>` : ''),
		)
	return template
}
