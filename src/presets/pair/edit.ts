import { toPlain } from '../../mask/characters.js';
import { startDraft, typeKey, type Draft, type KeyResult } from '../../mask/edit/draft.js';
import { atEnd, isUnfinished } from '../../mask/edit/paste.js';
import { isSameState, toState, withCaret } from '../../mask/edit/splice.js';
import { toRefusal } from '../../mask/issues.js';
import type { EditAction, EditResult, EditState, Mask } from '../../mask/types.js';
import { keyOf, refuse, type Press } from '../data.js';
import { entryIssue } from '../texts.js';
import { joinSides, splitAtJoiner, type Pair } from './sides.js';

/** The keys that end the first value. */
const LINK_KEY = /[ ,./~T-]/;

interface SideResult extends KeyResult {
  /** The draft of the side that took the last key. */
  readonly side?: Draft | undefined;
}

/** One side's own edit. Its draft goes on for as long as the keys stay in that side. */
function editSide(mask: Mask, state: EditState, action: EditAction, { shown }: Draft): SideResult {
  const { side: last, memo }: SideResult = shown;
  const from = toState({ ...state, memo });
  if (action.type !== 'insert' || !keyOf(action)) return mask.edit(from, action);
  const draft = last && isSameState(last.shown, from) ? last : startDraft(from);
  const side = typeKey(mask, draft, action);
  return { ...side.shown, side };
}

/** An edit with no selection across the joiner: it is the business of one side. */
function editOneSide(pair: Pair, state: EditState, action: EditAction, draft: Draft): SideResult {
  const { start, end } = state;
  const [first, second] = splitAtJoiner(pair, state.text);
  const offset = first.length + pair.joiner.length;

  function inFirst(from: EditState): SideResult {
    const result = editSide(pair.first, from, action, draft);
    const text = joinSides(pair, [result.text, second || undefined]);
    return { ...result, text };
  }
  function inSecond(from: EditState, head = first): SideResult {
    const result = editSide(pair.second, from, action, draft);
    const text = joinSides(pair, [head, result.text || undefined]);
    const move = (at: number): number =>
      Math.min(text.length, head.length + pair.joiner.length + at);
    return {
      ...result,
      text,
      start: move(result.start),
      end: move(result.end),
    };
  }

  const isBetween = start >= first.length && end <= offset;
  if (!isBetween) {
    return start < first.length
      ? inFirst({ text: first, start, end: Math.min(end, first.length) })
      : inSecond({
          text: second ?? '',
          start: Math.max(0, start - offset),
          end: Math.max(0, end - offset),
        });
  }
  if (action.type === 'delete') {
    // Backspace takes back a joiner that was typed, and else passes over it.
    if (second === '') return atEnd(first);
    if (start < end) return withCaret(state.text, start);
    return action.direction === 'backward'
      ? inFirst(atEnd(first))
      : inSecond(withCaret(second ?? '', 0));
  }

  const key = toPlain(keyOf(action) ?? '');
  if (start > first.length) {
    return LINK_KEY.test(key)
      ? withCaret(state.text, offset)
      : inSecond(withCaret(second ?? '', 0));
  }
  const own = inFirst(atEnd(first));
  const [head] = splitAtJoiner(pair, own.text);
  const isWhole = first !== '' && !isUnfinished(pair.first, own.refused ? first : head);
  // After a short year too, or the next digits would lengthen it. An ISO date has a group to come.
  const isEnded = isWhole || (/\d\D+\d+\D+\d+$/.test(first) && !/^\d{4}\D/.test(draft.keys));
  if (isEnded && LINK_KEY.test(key)) {
    const ended = isWhole ? head : first;
    return withCaret(joinSides(pair, [ended, second ?? '']), ended.length + pair.joiner.length);
  }
  if (!isWhole) return own;
  return own.refused ? inSecond(withCaret(second ?? '', 0), pair.first.fixup(first)) : own;
}

/** Takes out a selection that reaches into both sides. */
function clearAcross(pair: Pair, state: EditState, mode: EditAction['mode']): EditState {
  const [first, second = ''] = splitAtJoiner(pair, state.text);
  const end = state.end - first.length - pair.joiner.length;
  if (state.start >= first.length || end <= 0) return state;
  const clear: EditAction = { type: 'delete', direction: 'backward', mode };
  const head = pair.first.edit({ text: first, start: state.start, end: first.length }, clear);
  const tail = pair.second.edit({ text: second, start: 0, end }, clear).text;
  return withCaret(joinSides(pair, [head.text, tail || undefined]), head.start);
}

/** `whole` gives the verdict on a text for all of the field. */
export function createPairEdit(
  pair: Pair,
  whole: (text: string) => EditResult & { isPair: boolean },
): Press {
  return (state, action, draft): SideResult => {
    const { text, start, end } = state;
    const unchanged = { text, start, end };
    const from = clearAcross(pair, state, action.mode);
    if (action.type === 'delete' && from !== state) return from;

    if (action.type !== 'delete' && !keyOf(action)) {
      const { isPair, ...pasted } = whole(action.text);
      const isAlone =
        action.type === 'replace' || !/\w/.test(text.slice(0, start) + text.slice(end));
      if (isAlone) return pasted.refused ? refuse(unchanged, pasted.refused) : pasted;
      if (isPair) {
        return refuse(
          unchanged,
          toRefusal(entryIssue('too-long', 0, 'entry.wholeValue'), action.text),
        );
      }
    }

    const { refused, side, ...result } = editOneSide(pair, from, action, draft);
    const told = { ...(side && { side }), ...(result.isSuspect && { isSuspect: true }) };
    if (refused) return { ...toState({ ...unchanged, memo: result.memo }), ...told, refused };
    // Each side has compared its keys with their paste. As shorthand, they are not compared again.
    const isSettled = !!keyOf(action) && !draft.hasRefusal && !side?.doubt;
    return { ...toState(result), ...told, ...(isSettled && { isShorthand: true }) };
  };
}
