export { importLinks } from './import-links'
export { type Instructions, Processor } from './processor'
export { renderList } from './render-list'
export { trimInner } from './trim-inner'
