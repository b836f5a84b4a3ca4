export { cache, cached, isCached } from './cached'
export { deprecated } from './deprecated'
export { describe } from './describe'
export { debounce, throttle } from './timing'
