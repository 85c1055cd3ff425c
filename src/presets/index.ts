export { cardMask } from './card.js';
export { dateMask, type DateMaskOptions } from './date/date.js';
export { ibanMask } from './iban.js';
export { ipv4Mask } from './ipv4.js';
export { numberMask, type NumberMaskOptions } from './number/number.js';
export { timeMask, type TimeMaskOptions } from './time/time.js';
