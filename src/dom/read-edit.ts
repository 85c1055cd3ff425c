import type { ChangeReason, Edit } from '../editor/types.js';
import type { EditState } from '../mask/types.js';

/** The field as it was at `beforeinput`, or when a composition began. */
export interface Snapshot extends EditState {
  readonly inputType: string;
}

export const replacement = (at: EditState, typed: EditState, reason: ChangeReason): Edit => ({
  type: 'edit',
  action: { type: 'replace', text: typed.text },
  reason,
  at,
  typed,
});

export function readTransfer(event: Event): string | undefined {
  const { clipboardData, dataTransfer } = event as Partial<ClipboardEvent & DragEvent>;
  return (clipboardData ?? dataTransfer)?.getData('text/plain');
}

/**
 * Works out what the browser did by comparing the texts. `event.data` will not serve: it is missing
 * for some pastes, and silent on what a drop or a keyboard's correction replaced.
 */
export function readEdit(at: Snapshot, now: EditState, transferred = ''): Edit {
  const { text, inputType } = at;
  const edit = { type: 'edit', at, typed: now } as const;
  if (/^delete(?!ByDrag)/.test(inputType)) {
    const direction = inputType.endsWith('Forward') ? 'forward' : 'backward';
    const length = /Word|Line/.test(inputType) ? text.length - now.text.length : 1;
    // One Backspace may take more, such as a whole emoji; the comparison below finds the range.
    const isAtCaret = at.start < at.end || length > 1 || text.length - now.text.length <= 1;
    if (isAtCaret) {
      return { ...edit, action: { type: 'delete', direction, length }, reason: 'delete' };
    }
  }

  // The browser leaves its caret after what it put in.
  const tail = now.text.slice(now.end);
  if (!text.endsWith(tail) || inputType === 'insertReplacementText') {
    return replacement(at, now, 'replace');
  }
  const end = text.length - tail.length;
  const limit = Math.min(end === at.end ? at.start : end, now.end);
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
    ...edit,
    isMove: inputType === 'deleteByDrag',
    range: { text, start, end },
    action: { type: 'insert', text: hasBreaks ? cells : inserted },
    reason: inserted ? reason : 'delete',
  };
}
