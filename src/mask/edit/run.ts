import { editPlainly } from '../no-mask.js';
import type { EditAction, EditResult, EditState, Mask } from '../types.js';
import {
  admitInPlace,
  countData,
  findFault,
  findHiddenFault,
  paste,
  type Insertion,
  type Judge,
} from './paste.js';
import { isKey } from './splice.js';

/*
 * Typing is a slow paste. Each key is put in by itself, so that the field answers at once. But where
 * pasting all the keys so far would give a valid value, that is the value.
 */

/** The keys that were typed one after another, with no other edit or move of the caret between. */
export interface Run {
  readonly from: EditState;
  readonly to: EditState;
  readonly keys: string;
  /** The text before each of the last few keys, for Backspace to return to. */
  readonly earlier: readonly string[];
  /** The keys that changed nothing, and those among them since the last that did. */
  readonly leftOut: string;
  readonly idle: string;
  readonly hasRefusal: boolean;
  /** If the keys have led to a valid value, it is one that their paste would not give. */
  readonly isDisputed: boolean;
}

export interface Typed extends EditResult {
  readonly run?: Run | undefined;
}

/** Edits as a mask does. `run` has the keys before this one. */
export type Press = (state: EditState, action: EditAction, run: Run) => EditResult;

type Typist = Judge & Pick<Mask, 'inputMode' | 'minLength' | 'maxLength'>;

const BACKSPACES = 8;
/** A mask of fewer digits and of no fixed length may be for an amount. */
const SHORTEST_CODE = 5;

const isSameState = (a: EditState, b: EditState): boolean =>
  a.text === b.text && a.start === b.start && a.end === b.end;

const bare = ({ text, start, end }: EditState): EditState => ({ text, start, end });

function startRun(state: EditState): Run {
  const from = bare(state);
  return {
    from,
    to: from,
    keys: '',
    earlier: [],
    leftOut: '',
    idle: '',
    hasRefusal: false,
    isDisputed: false,
  };
}

/** An edit that goes on with the run of `state`, or starts one, or ends it. */
export function editInRun(mask: Typist, press: Press, state: Typed, action: EditAction): Typed {
  const run = state.run && isSameState(state.run.to, state) ? state.run : startRun(state);
  const { memo } = state;
  const result = press({ ...bare(state), ...(memo && { memo }) }, action, run);
  if (action.type === 'insert' && isKey(action.text)) return addKey(mask, run, action, result);

  const { keys, earlier, leftOut } = run;
  const takesKeyBack = action.type === 'delete' && !leftOut && result.text === earlier.at(-1);
  if (!takesKeyBack) return result;
  const shorter = { keys: keys.replace(/.$/su, ''), earlier: earlier.slice(0, -1) };
  return { ...result, run: { ...run, ...shorter, to: bare(result), isDisputed: false } };
}

function addKey(mask: Typist, before: Run, action: Insertion, result: EditResult): Typed {
  const key = action.text;
  const isLeftOut = !!result.refused || isSameState(result, before.to);
  const run: Run = {
    from: before.from,
    to: bare(result),
    keys: before.keys + key,
    earlier: [...before.earlier.slice(1 - BACKSPACES), before.to.text],
    leftOut: before.leftOut + (isLeftOut ? key : ''),
    idle: isLeftOut ? before.idle + key : '',
    hasRefusal: before.hasRefusal || !!result.refused,
    isDisputed: false,
  };
  const whole = { ...action, text: run.keys };
  const isBeforeData = countData(run.from.text.slice(run.from.end)) > 0;
  // Keys that type over a text do what no paste does.
  if (isBeforeData && action.mode === 'overwrite') {
    return { ...result, run: { ...run, isDisputed: run.hasRefusal } };
  }
  if (!run.leftOut && (!before.keys || isUneventful(mask, run, whole))) return { ...result, run };

  const pasted = pasteKeys(mask, run.from, whole);
  const [typed, meant] = [mask.parse(result.text), mask.parse(pasted.text)];
  if (typed.ok && meant.ok && typed.value === meant.value) return { ...result, run };

  const isFaulty = !meant.ok && meant.issue.code !== 'incomplete';
  // The keys 3,1415 are a number with too many decimals, and not 31,415.
  const showsFault =
    isFaulty && typed.ok && !run.leftOut && !findHiddenFault(mask, pasted.text) && !isBeforeData;
  if (before.keys && (meant.ok || showsFault)) {
    const to = bare(pasted);
    return { ...to, run: { ...run, to, leftOut: '', idle: '', hasRefusal: false } };
  }
  // Before other data, keys may step over marks and replace zeros in ways that a paste cannot.
  const isDisputed = run.hasRefusal || (isFaulty && (!!run.leftOut || !isBeforeData));
  return { ...result, run: { ...run, isDisputed } };
}

/** Whether a paste of the keys has nothing to add to what they gave one by one. */
function isUneventful(mask: Typist, { from, to }: Run, whole: Insertion): boolean {
  if (from.text) {
    const { text, refused } = mask.edit(from, whole);
    return !refused && text === to.text;
  }
  const result = mask.parse(whole.text);
  return !result.ok && result.issue.code === 'incomplete';
}

/** What the keys give as a paste. Letters are slips where the digits alone fill a fixed length. */
function pasteKeys(mask: Typist, from: EditState, action: Insertion): EditResult {
  const { inputMode, minLength, maxLength } = mask;
  const pasteWith = (letter: string): EditResult => {
    const text = action.text.replace(/\p{L}/gu, letter);
    if (!text) return from;
    // A mask takes one character for a key, so a paste of one goes in as plain text.
    return isKey(text)
      ? admitInPlace(mask, editPlainly(from, { ...action, text }))
      : paste(mask, from, { ...action, text });
  };
  const pasted = pasteWith('$&');
  const isFixed = inputMode !== 'text' && (minLength === maxLength || minLength >= SHORTEST_CODE);
  // A word of its own may be a unit or a period, and an O may have been meant as a zero.
  const isSlip =
    isFixed &&
    findFault(mask, pasted.text) &&
    !/\s\p{L}|:\d+[ap]/iu.test(action.text) &&
    !mask.parse(pasteWith('0').text).ok;
  return isSlip ? pasteWith('') : pasted;
}
