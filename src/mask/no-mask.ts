import { toStandardSchema } from './standard-schema.js';
import type { EditAction, EditResult, EditState, ParseResult, PatternMask } from './types.js';

const same = (text: string): string => text;

const parse = (text: string): ParseResult => ({ ok: true, value: text, raw: text });

/** Edits as an input without a mask does. */
export function editPlainly({ text, start, end }: EditState, action: EditAction): EditResult {
  let head = text.slice(0, start);
  let tail = text.slice(end);
  if (action.type === 'replace') head = tail = '';
  if (action.type !== 'delete') {
    head += action.text;
  } else if (start === end) {
    const { direction, length } = action;
    const [before, after] = length ? [`.{0,${length}}$`, `^.{0,${length}}`] : ['.$', '^.'];
    const flags = length ? 's' : 'su';
    if (direction === 'backward') head = head.replace(new RegExp(before, flags), '');
    else tail = tail.replace(new RegExp(after, flags), '');
  }
  return { text: head + tail, start: head.length, end: head.length };
}

/** The empty pattern: it passes any text untouched. */
export const NO_MASK: PatternMask = /* @__PURE__ */ Object.freeze({
  tokens: /* @__PURE__ */ Object.freeze([]),
  minLength: 0,
  maxLength: Infinity,
  inputMode: 'text',
  prose: true,
  format: same,
  fixup: same,
  unmask: same,
  isValid: () => true,
  parse,
  fromValue: String,
  edit: editPlainly,
  guide: () => '',
  '~standard': /* @__PURE__ */ toStandardSchema(parse),
});
