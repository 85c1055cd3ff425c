export { toCsv, type CsvOptions } from './csv.js';
export { applyEdits, type CellEdit } from './edits.js';
export { toHashList, type HashList, type RowOf } from './hash-list.js';
export { HashListError, HashListIterator, HashListReverseIterator } from './iterator.js';
