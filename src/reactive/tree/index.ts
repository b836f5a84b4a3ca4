export { WatchedTree } from './watched-tree'
