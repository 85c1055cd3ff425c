import type { KeyboardEvent } from 'react';
import { historyShortcut } from '../dom/shortcut.js';
import { cellId } from '../records/session.js';
import type { Records } from './binding/use-records.js';
import type { RangeActions } from './clipboard/use-clipboard.js';
import { nextEditable } from './editing/next-editable.js';
import { isCharacter, isForIme } from './editing/typing.js';
import type { Editing } from './editing/use-editing.js';
import { cellsIn, placeAfterKey } from './selection/selection.js';
import { CONTROLS } from './selection/use-pointer.js';
import type { Selection } from './selection/use-selection.js';
import type { Layout } from './window/use-layout.js';
import { isRightToLeft } from './window/use-window.js';

const RESIZE_STEP = 16;
const MIRRORED: Partial<Record<string, string>> = {
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead)$/;

interface Parts {
  readonly records: Records;
  readonly selection: Selection;
  readonly editing: Editing;
  readonly layout: Layout;
  readonly ranges: RangeActions;
  readonly entersRows: boolean;
  /** Given where rows may be deleted. */
  readonly deleteRows: (() => void) | undefined;
}

/** Each handler says whether it used the key. */
type Handler = (event: KeyboardEvent, parts: Parts) => boolean;

const keyOf = ({ key, currentTarget }: KeyboardEvent): string =>
  MIRRORED[key] && isRightToLeft(currentTarget) ? MIRRORED[key] : key;

const navigate: Handler = (event, { selection }) => {
  const { active, bounds } = selection;
  const place = placeAfterKey(keyOf(event), event.ctrlKey || event.metaKey, active, bounds);
  if (!place || event.altKey) return false;
  selection.moveTo(place, { extend: event.shiftKey });
  return true;
};

/** On a Cyrillic or Greek layout, a shortcut goes by the key's place. */
const isShortcut = (
  { key, code, ctrlKey, metaKey, altKey }: KeyboardEvent,
  letter: string,
): boolean =>
  (ctrlKey || metaKey) &&
  !altKey &&
  (key < '\x80' ? key.toUpperCase() === letter : code === `Key${letter}`);

/** False where no editable cell is left. */
const tabOn: Handler = ({ shiftKey }, { records, selection, editing }) => {
  const place = nextEditable(records.store, selection, selection.active, shiftKey ? -1 : 1);
  if (place) {
    editing.run.start(selection.active.column);
    selection.moveTo(place);
  } else editing.run.end();
  return !!place;
};

/** Where whole rows are entered, Enter after a run of Tabs starts the next where this one began. */
const rowStart = ({ editing, entersRows }: Parts): number | undefined =>
  entersRows ? editing.run.startColumn() : undefined;

const inList: Handler = ({ key }, { editing }) => {
  const { choices, choice } = editing.draft ?? {};
  if (choices && key === ' ' && editing.draft?.text === undefined) return true;
  if (!choices || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
  const all = [...choices];
  const next = all[all.findIndex(([raw]) => raw === choice) + (key === 'ArrowUp' ? -1 : 1)];
  if (next) editing.change(next[1], next[0]);
  return true;
};

const inEditor: Handler = (event, parts) => {
  const { key, shiftKey } = event;
  const { selection, editing } = parts;
  const { position, column } = selection.active;
  const isOwn = !!selection.columns[column]?.editor;
  const isInCell = !!editing.draft?.readCell;
  if (!isOwn && !isInCell && inList(event, parts)) return true;
  // An editor of the app's own has its use for the arrows, and may have one for Enter.
  const isEnterOwn =
    isOwn && (event.target as Element).matches(shiftKey ? 'button, textarea' : 'button');
  const steps: Partial<Record<string, number>> = {
    ...(!isEnterOwn && { Enter: shiftKey ? -1 : 1 }),
    ...(!isOwn && { ArrowUp: -1, ArrowDown: 1 }),
  };
  const step = steps[key];
  if (key === 'Escape') {
    editing.cancel();
    editing.run.end();
  } else if (key === 'Tab') {
    if (editing.finish() && !editing.isAway) tabOn(event, parts);
    else if (editing.isAway) editing.run.start(column);
  } else if (step) {
    const start = key === 'Enter' ? rowStart(parts) : undefined;
    if (!editing.finish() || editing.isAway) return true;
    selection.moveTo({ position: Math.max(0, position + step), column: start ?? column });
    if (start === undefined) editing.run.end();
  } else {
    // Only an input can move the caret, select or paste.
    if (isInCell && !isCharacter(event) && key !== 'Backspace' && !MODIFIERS.test(key)) {
      editing.openEditor();
    }
    return false;
  }
  return true;
};

const inFilter: Handler = (event, parts) => {
  const { key } = event;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  // The side arrows move the caret first, and leave the box at the ends of its text.
  const isLeaving =
    keyOf(event) === 'ArrowLeft'
      ? selectionEnd === 0
      : keyOf(event) === 'ArrowRight' && selectionStart === value.length;
  const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
  return key === 'Enter' || ((isLeaving || isVertical) && navigate(event, parts));
};

const onHeading: Handler = (event, parts) => {
  const { key, shiftKey, target } = event;
  if ((key === 'ArrowDown' && event.altKey) || key === 'ContextMenu') {
    (target as Element).querySelector('button')?.click();
  } else if (key === 'Enter' || key === ' ') {
    target.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey }));
  } else if (shiftKey && MIRRORED[key]) {
    const step = keyOf(event) === 'ArrowRight' ? RESIZE_STEP : -RESIZE_STEP;
    parts.layout.resize(parts.selection.active.column, (width) => width + step);
  } else return navigate(event, parts);
  return true;
};

const selectMore: Handler = (event, { selection }) => {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const { range, bounds } = selection;
  const isAll = isShortcut(event, 'A');
  if (isAll || (key === ' ' && (ctrlKey || metaKey))) {
    const isWide = isAll || shiftKey;
    selection.select(
      { position: 0, column: isWide ? 0 : range.start },
      { position: bounds.rows - 1, column: isWide ? bounds.columns - 1 : range.end },
    );
  } else if (key === ' ' && shiftKey) selection.selectRows();
  else return false;
  return true;
};

/** Drops an entry that a check has refused, or else ends the range. */
const escape: Handler = (_, { records: { store }, selection }) => {
  const { active, range, view, columns, isOfRows } = selection;
  const row = store.peek(view.rowAt(active.position)) ?? 0;
  if (store.session.held.delete(cellId({ row, key: columns[active.column]?.key ?? '' }))) {
    store.session.notify();
  } else if (isOfRows || cellsIn(range) > 1) selection.moveTo(active);
  else return false;
  return true;
};

const onCell: Handler = (event, parts) => {
  const { records, selection, editing, ranges, deleteRows } = parts;
  const { key } = event;
  const { active, columns } = selection;
  const wasRunning = editing.run.startColumn() !== undefined;
  if (key === 'Tab') return wasRunning && tabOn(event, parts);
  const isCheck = columns[active.column]?.kind === 'boolean';
  if (isCheck && key === 'Enter') {
    selection.moveTo({
      position: active.position + (event.shiftKey && active.position ? -1 : 1),
      column: rowStart(parts) ?? active.column,
    });
    return true;
  }
  if (!isCharacter(event) && !MODIFIERS.test(key) && key !== 'F2') editing.run.end();
  if (navigate(event, parts) || selectMore(event, parts)) return true;
  // A link or a button in a custom cell has its own use for the other keys.
  const cell = event.target as HTMLElement;
  if (cell.matches(CONTROLS)) return false;

  const direction = historyShortcut(event.nativeEvent);
  if (direction) records.travel(direction);
  else if (isShortcut(event, 'D')) ranges.fillDown();
  else if (key === 'Delete' || key === 'Backspace') {
    if (
      deleteRows &&
      (selection.isOfRows || event.metaKey || (event.ctrlKey && key === 'Delete'))
    ) {
      deleteRows();
    } else ranges.clear();
  } else if (key === 'Escape') return escape(event, parts) || wasRunning;
  else if (key === 'Enter' || key === 'F2' || (key === 'ArrowDown' && event.altKey)) {
    if (!editing.open(active)) cell.querySelector<HTMLElement>(CONTROLS)?.click();
  } else if (key === ' ' && isCheck) editing.toggle(active);
  else if (isCharacter(event)) {
    selection.reveal();
    // The editor has the focus by the time the browser types the key.
    return !editing.type(active, key);
  } else return false;
  return true;
};

/** The cell that the keys were meant for has gone. They reach no other until the person chooses one. */
const astray: Handler = (event, parts) => {
  const { key } = event;
  const { selection, editing } = parts;
  const { run } = editing;
  // These also end an entry, so after typing they are no choice of a cell.
  const isOnward = run.isAstray && (key === 'ArrowDown' || key === 'ArrowUp');
  if (
    key === 'Escape' ||
    (!isOnward && placeAfterKey(key, false, selection.active, selection.bounds))
  ) {
    run.end();
    selection.hold();
    return navigate(event, parts) || true;
  }
  if (isCharacter(event)) run.stray(key);
  else if (key === 'Tab' && !run.isAstray && run.startColumn() === undefined) return false;
  else if (isOnward || /^(Tab|Enter|F2|Delete|Backspace)$/.test(key) || isShortcut(event, 'D')) {
    run.stray(' ');
  } else return !!historyShortcut(event.nativeEvent) && onCell(event, parts);
  return true;
};

export function handleKey(event: KeyboardEvent, parts: Parts): void {
  // React also brings the events of a dialog that a custom cell renders in a portal.
  const isOurs = event.currentTarget.contains(event.target as Node);
  if (!isOurs || event.defaultPrevented || isForIme(event)) return;
  const { selection, editing } = parts;
  const isInText = (event.target as Element).matches(
    'textarea, select, input:not([type=checkbox], [type=radio], [type=button])',
  );
  let handler = isInText ? undefined : onCell;
  if (editing.draft) handler = inEditor;
  else if (!isInText && (editing.run.isAstray || selection.isDisplaced)) handler = astray;
  else if (selection.active.position < 0) handler = isInText ? inFilter : onHeading;

  if (!MODIFIERS.test(event.key)) editing.clearHint();
  const isUsed = handler?.(event, parts);
  if (isUsed) {
    event.preventDefault();
    // An Escape that ends an edit must not close a dialog around the grid as well.
    if (event.key === 'Escape') event.stopPropagation();
  }
  // Typing into an editor that was scrolled away brings it back.
  if (
    editing.draft
      ? !MODIFIERS.test(event.key) && !editing.draft.readCell
      : isUsed && handler === onCell
  ) {
    selection.reveal();
  }
}
