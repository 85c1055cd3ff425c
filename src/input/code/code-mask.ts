import { toMask, type MaskSource } from '../../mask/compile/compile.js';
import { isKey } from '../../mask/edit/splice.js';
import type { EditAction, EditResult, EditState, Mask } from '../../mask/types.js';

/** Digits that stand as words of their own, maybe in groups. */
const DIGITS = /(?<![\w+]|\d[ .,:/-])\d+(?:[ -]\d+)*(?!\w|[ .,:/-]\d)/g;

const masks = /* @__PURE__ */ new WeakMap<Mask, Mask>();

/** The code in a pasted message. Unlike other values, it has no unit that the words around could be. */
function findCode(mask: Mask, message: string): string | undefined {
  const found = /\p{L}/u.test(message) ? message.match(DIGITS) : undefined;
  const codes = new Set(found?.filter((digits) => mask.parse(digits).ok));
  return codes.size === 1 ? [...codes][0] : undefined;
}

/** A key goes in between the others while there is room, and else takes the place of the next. */
function editCode(mask: Mask, state: EditState, action: EditAction): EditResult {
  const { text, start, end } = state;
  const isOnBox = start === end && end < text.length && mask.isValid(text);
  if (!isOnBox || action.type !== 'insert' || !isKey(action.text) || action.mode) {
    return mask.edit(state, action);
  }
  return { ...mask.edit(state, { ...action, mode: 'overwrite' }), isShorthand: true };
}

/** The mask of a code: `source`, or else so many digits. */
export function toCodeMask(source: MaskSource | undefined, length: number): Mask {
  if (!Number.isInteger(length) || length < 1) {
    throw new RangeError(`A CodeField cannot have ${length} digits. Give a whole number from 1.`);
  }
  const mask = toMask(source ?? `D{${length}}`);
  const known = masks.get(mask) ?? {
    ...mask,
    isCode: true,
    extract: (text: string) => mask.extract?.(text) ?? findCode(mask, text),
    edit: (state: EditState, action: EditAction) => editCode(mask, state, action),
  };
  masks.set(mask, known);
  return known;
}
