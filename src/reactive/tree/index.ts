export { forEachItem, forEachProperty, toIndex } from '../state/contents'
export { copyRange } from '../state/copy-range'
export { afterEffects } from './after-effects'
export { AnchoredTree } from './anchored-tree'
export {
	type Container,
	containerOf,
	dataContainerOf,
	heldValue,
	type Shape,
	shapeOf,
} from './containers'
export { Copier, emptyCopy, LEFT_OUT, type Original, putProperty } from './copier'
export type { Member } from './members'
export { SignalTap, signalMutation } from './signal-tap'
export { WatchedTree } from './watched-tree'
