import type { EditAction, EditState } from '../mask/types.js';
import type { ChangeReason } from '../react/types.js';

/** The field as it was at `beforeinput`, or when a composition began. */
export interface Note extends EditState {
  readonly inputType: string;
}

export interface Edit {
  /** The text before the edit, with the range that the edit replaces. */
  readonly state: EditState;
  readonly action: EditAction;
  readonly reason: ChangeReason;
  /** Part of the field's own text was dragged to another place in it. */
  readonly isMove?: boolean | undefined;
  /** The action with the tabs and line breaks, as tabs, that the browser has made into spaces. */
  readonly withBreaks?: EditAction | undefined;
}

export const replacement = (state: EditState, text: string, reason: ChangeReason): Edit => ({
  state,
  action: { type: 'replace', text },
  reason,
});

export function readTransfer(event: Event): string | undefined {
  const { clipboardData, dataTransfer } = event as Partial<ClipboardEvent & DragEvent>;
  return (clipboardData ?? dataTransfer)?.getData('text/plain');
}

/**
 * Works out what the browser did by comparing the texts. `event.data` will not serve: it is missing
 * for some pastes, and silent on what a drop or a keyboard's correction replaced.
 */
export function readEdit(note: Note, now: EditState, transferred = ''): Edit {
  const { text, inputType } = note;
  if (/^delete(?!ByDrag)/.test(inputType)) {
    const direction = inputType.endsWith('Forward') ? 'forward' : 'backward';
    const length = /Word|Line/.test(inputType) ? text.length - now.text.length : 1;
    // One Backspace may take more, such as a whole emoji; the comparison below finds the range.
    const isAsNoted = note.start < note.end || length > 1 || text.length - now.text.length <= 1;
    if (isAsNoted) {
      return { state: note, action: { type: 'delete', direction, length }, reason: 'delete' };
    }
  }

  // The browser leaves its caret after what it put in.
  const tail = now.text.slice(now.end);
  if (!text.endsWith(tail) || inputType === 'insertReplacementText') {
    return replacement(note, now.text, 'replace');
  }
  const end = text.length - tail.length;
  const limit = Math.min(end === note.end ? note.start : end, now.end);
  let start = 0;
  for (const char of text.slice(0, limit)) {
    if (!now.text.startsWith(char, start)) break;
    start += char.length;
  }

  const inserted = now.text.slice(start, now.end);
  const reason = /Paste/.test(inputType) ? 'paste' : /Dr(op|ag)/.test(inputType) ? 'drop' : 'input';
  // Two cells, 12 and 345, must not arrive as the number 12 345.
  const cells = reason === 'input' ? '' : transferred.trim().replace(/\r\n?|\n/g, '\t');
  const hasBreaks =
    cells.includes('\t') && cells.replace(/\s/g, '') === inserted.replace(/\s/g, '');
  return {
    withBreaks: hasBreaks ? { type: 'insert', text: cells } : undefined,
    isMove: inputType === 'deleteByDrag',
    state: { text, start, end },
    action: { type: 'insert', text: inserted },
    reason: inserted ? reason : 'delete',
  };
}
