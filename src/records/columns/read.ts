import { admitUncut, withoutLeadingOne } from '../../mask/edit/paste.js';
import type { Mask } from '../../mask/types.js';
import { cellText } from '../../rows/cell-text.js';
import { isDecimal, isExact } from '../../decimal/text.js';
import { toStored } from '../../rows/edits.js';
import { fold } from '../../rows/filter.js';
import type { Choice, Column } from './columns.js';
import { misfit, show, type Fault, type Shown } from './show.js';
import { DATE_ORDERS, isIsoDate, readNumber, readYearFirst, respell } from './spelling.js';

/* From a person's text or a stored value to what a column stores. Each result may have a fault. */

/** With the words that spreadsheets and people use in the languages of the locales. */
const YES = /^(true|t|yes|y|on|1|x|✓|wahr|ja|vrai|oui|verdadero|verdadeiro|si|sim|はい)$/;
const NO = /^(false|f|no|n|off|0|falsch|nein|faux|non|falso|nao|いいえ)$/;

const BLANK: Shown = { text: '', raw: '' };

/** Text that passed its mask, in the form to store, with the text that this shows as. */
export function toLossless(column: Column, shown: Shown): Shown {
  const { text, raw, fault } = shown;
  if (!column.mask || fault) return shown;
  const readBack = show(column, raw);
  if (readBack.text === text) return shown;
  // A ready mask spells stored values itself: 1,50 and 1,5 are one number. A pattern does not, and
  // without its filler 1-23 under `Ddd-Ddd` would come back as another value.
  const isRespelt = column.mask.fromValue !== String && !readBack.fault && readBack.raw === raw;
  return isRespelt ? readBack : { text, raw: text };
}

/** As an input reads it, but with nothing cut, since a block of cells has no room for notes. */
function readMasked(column: Column, mask: Mask, text: string): Shown {
  const admitted = admitUncut(mask, withoutLeadingOne(mask, text));
  const result = mask.parse(admitted.refused ? text : admitted.text);
  if (!result.ok) return misfit(text, result.issue);
  return toType(column, toLossless(column, { text: result.value, raw: result.raw }));
}

/** A pattern knows nothing of the type, so its raw value has to be one. */
function toType({ type }: Column, shown: Shown): Shown {
  const { text, raw, fault } = shown;
  if (fault || !raw) return shown;
  if (type === 'number' && !isDecimal(raw)) return misfit(text, 'notNumber');
  return type === 'date' && !isIsoDate(raw) ? misfit(text, 'notDate') : shown;
}

/** The one option with this label or value. Case and accents count only where they have to. */
function findChoice(choices: ReadonlyMap<string, Choice>, text: string): Choice | undefined {
  const all = [...choices.values()];
  const wanted = fold(text.trim());
  const matches = [
    ({ label }: Choice) => label === text,
    ({ label }: Choice) => fold(label) === wanted,
    ({ value }: Choice) => fold(String(value)) === wanted,
  ]
    .map((test) => all.filter(test))
    .find(({ length }) => length);
  return matches?.length === 1 ? matches[0] : undefined;
}

/** What a person typed or pasted. */
export function readText(column: Column, text: string): Shown {
  const { mask, choices, type, spelling } = column;
  const isFree = !mask && !choices && (type ?? 'text') === 'text';
  if (isFree) return { text, raw: text };
  if (!text.trim()) return BLANK;
  if (mask) return readMasked(column, mask, text);

  const orFault = (value: unknown, fault: Fault): Shown =>
    value === undefined ? misfit(text, fault) : show(column, value);
  if (choices) return orFault(findChoice(choices, text)?.value, 'notOption');
  if (type === 'number') return orFault(readNumber(text, spelling.decimal ?? '.'), 'notNumber');
  if (type === 'date') {
    const clear = respell(DATE_ORDERS, text.normalize('NFKC'), spelling.dateOrder);
    return clear ? orFault(readYearFirst(clear), 'notDate') : misfit(text, 'unclearDate');
  }
  const word = fold(text.trim());
  return orFault(YES.test(word) || (NO.test(word) ? false : undefined), 'notBoolean');
}

/** A value as an app or a database holds it. */
export function readValue(column: Column, value: unknown): Shown {
  if (typeof value === 'string' && !value.trim()) return BLANK;
  const shown = show(column, value);
  // A value that is raw already has just been read back, and its copy need not stay in memory.
  if (shown.raw === value && !shown.fault) return toType(column, { text: shown.text, raw: value });
  return toType(column, toLossless(column, shown));
}

/**
 * The value to store for a raw one that has no fault; `undefined` if it would lose digits. `sample`
 * is another value of the column: numbers that it keeps as text or as `bigint` stay so.
 */
export function toColumnValue({ type, choices }: Column, raw: string, sample: unknown): unknown {
  if (choices) return raw ? choices.get(raw)?.value : null;
  if (!type) return toStored(raw, sample);
  if (!raw) return null;
  if (type === 'boolean') return raw === 'true';
  if (type !== 'number' || (typeof sample === 'string' && isDecimal(sample))) return raw;
  if (typeof sample === 'bigint') return /^-?\d+$/.test(raw) ? BigInt(raw) : undefined;
  return isExact(raw) ? Number(raw) : undefined;
}

export const isBlank = (value: unknown): boolean => !cellText(value).trim();
