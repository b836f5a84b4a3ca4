export { type Cause, type Dependency, dependencies, type Rerun } from '../reactive/internal'
export { trace } from './trace'
