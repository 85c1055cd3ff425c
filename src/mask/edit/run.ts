import type { EditAction, EditResult, EditState } from '../types.js';
import { countKept, isUneventful, pasteKeys, type Typist } from './keys-as-paste.js';
import { countData, findHiddenFault, type Insertion } from './paste.js';
import { isKey } from './splice.js';

/*
 * Typing is a slow paste. Each key is put in by itself, so that the field answers at once. But where
 * pasting all the keys so far would give a valid value, that is the value.
 */

/** Where some keys have led. */
interface Progress {
  /** The keys that changed nothing, and those among them since the last that did. */
  readonly leftOut: string;
  readonly idle: string;
  readonly hasRefusal: boolean;
  /** If the keys have led to a valid value, it is one that their paste would not give. */
  readonly isDisputed: boolean;
}

/** The keys that were typed one after another, with no other edit or move of the caret between. */
export interface Run extends Progress {
  readonly from: EditState;
  readonly to: EditState;
  /** As a plain input would show them: Backspace takes the last one away. */
  readonly keys: string;
  /** The field before each of the last few keys, for Backspace to return to. */
  readonly earlier: readonly (Progress & { readonly text: string })[];
  /**
   * Backspace has removed something else than the last key. Whether the person goes by the keys or by
   * the screen is then unknown, so the keys can dispute a value but cannot set one.
   */
  readonly hasStrayed: boolean;
}

export interface Typed extends EditResult {
  readonly run?: Run | undefined;
}

/** Edits as a mask does. `run` has the keys before this one. */
export type Press = (state: EditState, action: EditAction, run: Run) => EditResult;

const BACKSPACES = 8;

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
    hasStrayed: false,
  };
}

/** The run that an edit of this state goes on with. */
export const runOf = (state: Typed): Run =>
  state.run && isSameState(state.run.to, state) ? state.run : startRun(state);

/** An edit that goes on with the run of `state`, or starts one, or ends it. */
export function editInRun(mask: Typist, press: Press, state: Typed, action: EditAction): Typed {
  const run = runOf(state);
  const { memo } = state;
  const result = press({ ...bare(state), ...(memo && { memo }) }, action, run);
  if (action.type === 'insert' && isKey(action.text)) return addKey(mask, run, action, result);
  const isBackspace =
    action.type === 'delete' && action.direction === 'backward' && (action.length ?? 1) === 1;
  return isBackspace ? takeKeyBack(run, result) : result;
}

function takeKeyBack(run: Run, result: EditResult): Typed {
  const { keys, earlier, leftOut, idle } = run;
  const last = earlier.at(-1);
  if (!last || countData(result.text) <= countKept(run.from)) {
    return result;
  }
  const { text, ...progress } = last;
  const isExact = result.text === text;
  // To delete back to a stray letter, or after one key too many, is to correct the value.
  const corrects = isExact
    ? last.hasRefusal && last.leftOut === last.idle && /\p{L}/u.test(last.idle)
    : run.hasRefusal && leftOut === idle && isKey(idle);
  if (corrects) return result;
  return {
    ...result,
    run: {
      ...run,
      ...progress,
      to: bare(result),
      keys: keys.replace(/.$/su, ''),
      earlier: earlier.slice(0, -1),
      isDisputed: isExact && last.isDisputed && !last.idle,
      hasStrayed: run.hasStrayed || !isExact,
    },
  };
}

function addKey(mask: Typist, before: Run, action: Insertion, result: EditResult): Typed {
  const key = action.text;
  const isLeftOut = !!result.refused || isSameState(result, before.to);
  const { leftOut, idle, hasRefusal, isDisputed, to } = before;
  const run: Run = {
    ...before,
    to: bare(result),
    keys: before.keys + key,
    earlier: [
      ...before.earlier.slice(1 - BACKSPACES),
      { text: to.text, leftOut, idle, hasRefusal, isDisputed },
    ],
    leftOut: leftOut + (isLeftOut ? key : ''),
    idle: isLeftOut ? idle + key : '',
    hasRefusal: hasRefusal || !!result.refused,
    isDisputed: false,
  };
  const whole = { ...action, text: run.keys };
  const isBeforeData = countData(run.from.text.slice(run.from.end)) > 0;
  // Shorthand, and keys that type over a text, do what no paste does.
  if (result.isShorthand ?? (isBeforeData && action.mode === 'overwrite')) {
    return { ...result, run: { ...run, isDisputed: run.hasRefusal } };
  }
  if (!run.leftOut && (!before.keys || isUneventful(mask, run.from, run.to, whole))) {
    return { ...result, run };
  }

  const pasted = pasteKeys(mask, run.from, whole, run.leftOut);
  const [typed, meant] = [mask.parse(result.text), mask.parse(pasted.text)];
  if (typed.ok && meant.ok && typed.value === meant.value) return { ...result, run };
  if (run.hasStrayed) return { ...result, run: { ...run, isDisputed: meant.ok || run.hasRefusal } };

  const isFaulty = !meant.ok && meant.issue.code !== 'incomplete';
  // The keys 3,1415 are a number with too many decimals, and not 31,415.
  const showsFault =
    isFaulty && typed.ok && !run.leftOut && !findHiddenFault(mask, pasted.text) && !isBeforeData;
  if (before.keys && (meant.ok || showsFault)) {
    return {
      ...bare(pasted),
      run: { ...run, to: bare(pasted), leftOut: '', idle: '', hasRefusal: false },
    };
  }
  // Before other data, keys may step over marks and replace zeros in ways that a paste cannot.
  const isOdd = isFaulty && (!!run.leftOut || !isBeforeData);
  return { ...result, run: { ...run, isDisputed: run.hasRefusal || isOdd } };
}
