export type { Cause, Rerun } from '../reactive/internal'
export { trace } from './trace'
