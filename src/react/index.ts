export { observer } from './observer'
export { useSnapshot } from './use-snapshot'
export { useValue } from './use-value'
