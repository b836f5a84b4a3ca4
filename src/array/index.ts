export { type Comparator, compare } from './compare'
export { zip } from './zip'
