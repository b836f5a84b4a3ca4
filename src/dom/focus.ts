/** The child of `list` that has the focus or contains it. */
export function focusedChild(list: Element): Node | undefined {
	let node: Node | null = (list.getRootNode() as Document).activeElement
	while (node && node.parentNode !== list) node = node.parentNode
	return node ?? undefined
}

/** Moves a child of `list`. Where the browser can, it keeps all its state. */
export function moveChild(list: Element, node: Node, anchor: Node | null): void {
	const { moveBefore = list.insertBefore } = list as { moveBefore?: Element['insertBefore'] }
	moveBefore.call(list, node, anchor)
}

/** Notes the focus and the selection inside `list`. Returns what puts them back after a move. */
export function rememberFocus(list: Element): () => void {
	const root = list.getRootNode() as Document
	const outer = root.activeElement
	let element = outer as HTMLElement
	while (element.shadowRoot?.activeElement)
		element = element.shadowRoot.activeElement as HTMLElement
	// A field holds its own selection through a move. Editable content uses the document's.
	const selection = element.isContentEditable ? list.ownerDocument.getSelection() : null
	const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {}
	return () => {
		if (!element.isConnected) return
		if (root.activeElement !== outer) element.focus({ preventScroll: true })
		if (anchorNode?.isConnected && focusNode?.isConnected)
			selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset)
	}
}
