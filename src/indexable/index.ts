export { type ArrayLikeOf, type Indexer, indexable, indexer } from './array-like'
export { type AbstractIndexable, type Accessor, getAt, Indexable, setAt } from './classes'
