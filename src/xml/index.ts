export type { XmlErrorCode, XmlTokenType, XmlType } from './constants.js';
export { XmlError } from './error.js';
export type { XmlLimits } from './limits.js';
export { XmlReader } from './reader.js';
export {
  readXmlRows,
  type XmlRows,
  type XmlRowsOptions,
  type XmlRowsReport,
} from './records/read-rows.js';
export type { XmlAttribute, XmlNotation, XmlSource } from './types.js';
