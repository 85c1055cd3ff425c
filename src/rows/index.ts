export { toHashList, type HashList, type RowOf } from './hash-list.js';
export { HashListError, HashListIterator, HashListReverseIterator } from './iterator.js';
