import {
  startDraft,
  takeKeyBack,
  typeKey,
  typeKeys,
  type Draft,
  type FieldAction,
} from '../mask/edit/draft.js';
import type { TypingMask } from '../mask/edit/meaning.js';
import { isSameState, toState } from '../mask/edit/splice.js';
import type { EditResult, EditState } from '../mask/types.js';
import { keyOf, type Press } from './data.js';
import { toPlainText } from './plain-text.js';

/** The draft in the memo of a state, or a new one if the caret has moved. */
function recall(state: EditState): Draft {
  if (!state.memo?.startsWith('{')) return startDraft(state);
  const draft = JSON.parse(state.memo) as Draft;
  return isSameState(draft.shown, state) ? draft : startDraft({ ...state, memo: draft.shown.memo });
}

function remember(draft: Draft, refused?: EditResult['refused']): EditResult {
  const { isShorthand } = draft.shown;
  const memo = JSON.stringify(draft, (name, value: unknown) =>
    name === 'previous' ? undefined : value,
  );
  return {
    ...toState(draft.shown),
    memo,
    ...(refused && { refused }),
    ...(isShorthand && { isShorthand }),
  };
}

/**
 * `edit` for a caller who has no draft to pass, which therefore travels in the memo. To such a caller
 * a key that changed nothing is gone, so Backspace takes back only a digit on show, or any key of
 * a spelled-out amount such as `12.5`.
 */
export function editWithMemo(
  mask: TypingMask,
  press: Press,
  state: EditState,
  action: FieldAction,
  isSpelled?: (keys: string) => boolean,
): EditResult {
  const draft = recall(state);
  if (action.type === 'insert' && keyOf(action)) {
    const next = typeKey(mask, draft, action);
    return remember(next, next.shown.refused);
  }
  const { from, keys, shown, lastLeftOut } = draft;
  const isBackspace =
    action.type === 'delete' && action.direction === 'backward' && (action.length ?? 1) === 1;
  const takesBack = (!lastLeftOut && /\d$/.test(toPlainText(keys.slice(-1)))) || isSpelled?.(keys);
  if (isBackspace && takesBack) {
    return remember(takeKeyBack(mask, typeKeys(mask, from, keys, action), action));
  }
  return press(toState(shown), action, startDraft(shown));
}
