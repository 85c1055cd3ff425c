import { isLetterOrDigit, toOutline } from '../characters.js';
import { toRefusal, valueIssue } from '../issues.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { editPlainly } from '../no-mask.js';
import type { EditAction, EditResult, EditState, Mask, MaskIssue, Refusal } from '../types.js';

/*
 * The verdict on a whole text, for any mask: it takes the mask's form, or loses only what is no part
 * of the value, or is kept as it came. Kept text is invalid, so nobody can take it for a value.
 */

/** What the verdict needs of a mask. */
export type Judge = Pick<Mask, 'parse' | 'format' | 'unmask' | 'extract' | 'edit'>;

export type Insertion = Exclude<EditAction, { type: 'delete' }>;

export const atEnd = (text: string): EditState => ({ text, start: text.length, end: text.length });

export const countData = (text: string): number => Array.from(text).filter(isLetterOrDigit).length;

export function isUnfinished(mask: Judge, text: string): boolean {
  const result = mask.parse(text);
  return !result.ok && result.issue.code === 'incomplete';
}

/** What is wrong with the text, other than being unfinished. */
export function findFault(mask: Judge, text: string): MaskIssue | undefined {
  const result = mask.parse(text);
  return result.ok || result.issue.code === 'incomplete' ? undefined : result.issue;
}

/** The fault of a text that has to be kept as it is, since the mask's form would hide the fault. */
export function findHiddenFault(mask: Judge, text: string): MaskIssue | undefined {
  const fault = findFault(mask, text);
  if (!fault || text.length > MAX_TEXT_LENGTH) return fault;
  const formatted = mask.format(text);
  const left = findFault(mask, formatted);
  const stillShows =
    left?.message === fault.message ||
    (left?.code === fault.code && countData(formatted) >= countData(text));
  return stillShows ? undefined : fault;
}

/** A text for the whole field: in the mask's form if it fits, and else as it came. */
export function admitUncut(mask: Judge, text: string): EditResult {
  const fault = findHiddenFault(mask, text);
  return fault
    ? { ...atEnd(text), refused: { ...fault, text } }
    : mask.edit(atEnd(''), { type: 'replace', text });
}

/** The same, but a value may be taken from among other words. */
export function admit(mask: Judge, text: string): EditResult {
  const uncut = admitUncut(mask, text);
  const { refused } = uncut;
  const value = refused && mask.extract?.(text);
  if (!refused || !value) return uncut;
  const [before = '', after = ''] = text.normalize().split(value);
  const result = admitUncut(mask, value);
  // Words may go in silence, but not a number beside the value: a country code or an extension.
  return /\d\W*$/.test(before) || /^\W*\p{L}*\W*\d/u.test(toOutline(after))
    ? { ...result, refused: describeCut(refused, `${before} ${after}`) }
    : result;
}

/**
 * Where nobody is there to be told of a cut, only the 1 goes that every North American phone number
 * starts with.
 */
export function withoutLeadingOne(mask: Judge, text: string): string {
  const rest = text.replace(/^\s*\+?1[\s.-]*/, '').trimEnd();
  return rest !== text && findFault(mask, text) && mask.extract?.(text) === rest ? rest : text;
}

function describeCut({ code, index }: MaskIssue, rest: string): Refusal {
  const text = rest.replace(/^[\s(]+|[\s.,:;)-]+$/g, '');
  const cut = /^\+\d+$/.test(text)
    ? valueIssue(code, index, 'paste.cutCountryCode', { code: text.slice(1) })
    : valueIssue(code, index, 'paste.cut', { text });
  return toRefusal(cut, text.replace(/^\+/, ''));
}

/** Text that a plain edit has left in the field. Once it fits, it takes the mask's form. */
export function admitInPlace(mask: Judge, plain: EditState): EditResult {
  return carryCaret(plain, admit(mask, plain.text));
}

/** Puts a text into the field, and cuts nothing that belongs to the value. */
export function paste(mask: Judge, state: EditState, action: Insertion): EditResult {
  const rest = editPlainly(state, { ...action, text: '' }).text;
  if (!rest) return admit(mask, action.text);
  const result = mask.edit(state, action);
  if (!result.refused) return result;

  const alone = admit(mask, action.text);
  const [wasValue, isValue] = [mask.parse(state.text).ok, mask.parse(alone.text).ok];
  const isHalfFilled = !wasValue && !findFault(mask, state.text);
  const hasOnlyFillers = !mask.unmask(rest) && !findFault(mask, rest);
  if ((isHalfFilled && isValue) || hasOnlyFillers) return alone;

  let joined = admitInPlace(mask, editPlainly(state, action));
  if (wasValue && isValue && !joined.refused && state.start === state.end) {
    // Two values do not make a third: 12.50 and 1,25 are not the German 12.501,25.
    joined = admitInPlace(mask, editPlainly(state, { ...action, text: ` ${action.text}` }));
  }
  return joined.refused ? { ...joined, refused: { ...joined.refused, text: action.text } } : joined;
}

/** Puts the caret of `from` into `to`, after as many letters and digits. */
export function carryCaret<State extends EditState>(from: EditState, to: State): State {
  if (from.text === to.text) return { ...to, start: from.start, end: from.end };
  if (from.end === from.text.length) return to;

  let left = countData(from.text.slice(0, from.end));
  let caret = 0;
  for (const char of to.text) {
    if (!left) break;
    if (isLetterOrDigit(char)) left--;
    caret += char.length;
  }
  return { ...to, start: caret, end: caret };
}
