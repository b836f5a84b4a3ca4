import { isTemplate } from './templates'

const TEXT_NODE = 3

/**
 * Removes the text nodes that hold only HTML white space, at every depth, inside templates too.
 * A no-break space is content.
 */
export function trimInner<Root extends Node>(node: Root): Root {
	if (!node?.nodeType) throw new TypeError('trimInner: expected a node')
	const parents: Node[] = [node]
	for (let parent = parents.pop(); parent; parent = parents.pop()) {
		if (isTemplate(parent)) parents.push(parent.content)
		for (const child of Array.from(parent.childNodes))
			if (child.nodeType !== TEXT_NODE) parents.push(child)
			else if (!/[^ \t\n\f\r]/.test((child as Text).data)) child.remove()
	}
	return node
}
