import { isLetterOrDigit } from '../characters.js';
import { atEnd, findFault, findHiddenFault } from '../edit/paste.js';
import { withCaret } from '../edit/splice.js';
import { describeMisfit, toRefusal } from '../issues.js';
import { editPlainly } from '../no-mask.js';
import type { EditAction, EditResult, EditState, Mask } from '../types.js';

export type Choose = (text: string) => Mask;

/** Masks that differ only in their checks edit alike, also where each is built anew. */
const editAlike = (a: Mask, b: Mask): boolean => a.edit === b.edit;

/**
 * The indexes of the data in a text. Where the raw value is in another order, as that of a date is,
 * they are those of all letters and digits.
 */
function findData(mask: Mask, text: string): number[] {
  const raw = mask.unmask(text);
  const found: number[] = [];
  // From the end, since fillers that look like data mostly stand first.
  for (let at = text.length - 1; at >= 0; at--) {
    if (text[at] === raw[raw.length - found.length - 1]) found.push(at);
  }
  if (found.length === raw.length) return found.reverse();
  return text.split('').flatMap((char, at) => (isLetterOrDigit(char) ? at : []));
}

/** The state without the fillers that the mask wrote, unless they tell something: 1.5 is not 15. */
function withoutFillers(mask: Mask, state: EditState): EditState {
  const data = findData(mask, state.text);
  const text = data.map((at) => state.text.charAt(at)).join('');
  const trim = (each: string): string => each.replace(/[^\p{L}\p{N}]+$/u, '');
  if (trim(mask.format(text)) !== trim(state.text)) return state;
  const move = (position: number): number => data.filter((at) => at < position).length;
  return { text, start: move(state.start), end: move(state.end) };
}

/** Lays a text out in another mask. The caret keeps the data that stands after it. */
function layOut(mask: Mask, { text, end }: EditState): EditResult | undefined {
  if (findHiddenFault(mask, text)) return undefined;
  const result = mask.edit(atEnd(''), { type: 'replace', text });
  if (result.refused ?? (text && !result.text)) return undefined;
  const after = Array.from(text.slice(end)).filter(isLetterOrDigit).length;
  if (!after) return withCaret(result.text, result.end);
  const data = findData(mask, result.text).filter((at) => isLetterOrDigit(result.text.charAt(at)));
  const last = data[data.length - after - 1];
  return withCaret(result.text, last === undefined ? (data[0] ?? 0) : last + 1);
}

/** An edit under the mask that its outcome chooses. */
export function editChosen(choose: Choose, state: EditState, action: EditAction): EditResult {
  const current = choose(state.text);
  const own = action.type === 'delete' ? current.edit(state, action) : undefined;
  const plain = own ?? editPlainly(state, action);
  const next = choose(plain.text);
  if (action.type === 'replace') return next.edit(atEnd(''), action);

  if (editAlike(next, current)) {
    const result = own ?? current.edit(state, action);
    // The fillers that it has written may choose otherwise.
    const later = choose(result.text);
    if (result.refused ?? editAlike(later, current)) return result;
    return layOut(later, withoutFillers(current, result)) ?? result;
  }

  const { text, start, end } = state;
  const bare = own
    ? withoutFillers(current, own)
    : editPlainly(withoutFillers(current, state), action);
  const moved = layOut(next, bare) ?? layOut(next, plain);
  if (moved) return moved;
  // A deletion is never refused. What it leaves stays as it is, and is invalid.
  if (action.type === 'delete') return plain;
  const fault = findFault(next, bare.text) ?? describeMisfit(action.text);
  return { text, start, end, refused: toRefusal({ ...fault, index: 0 }, action.text) };
}
