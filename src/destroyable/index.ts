export { allocated, allocatedValues } from './allocated'
export {
	type AbstractDestroyable,
	Destroyable,
	type DestroyableInstance,
	type DestroyableStatics,
	type Destructor,
	destructor,
} from './classes'
export { callOnGC } from './finalizers'
export { DestructionError } from './tombstone'
