'use client';

import { useId, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { isActive } from '../../dom/element.js';
import { flag } from '../../input/flag.js';
import { MaskedInput } from '../../input/masked-input.js';
import { useBrowserLayoutEffect } from '../../react/use-browser-layout-effect.js';
import type { Records } from '../binding/use-records.js';
import { Popup } from '../frame/popup.js';
import type { ShownColumn } from '../types.js';
import { ChoiceList } from './choice-list.js';
import { OwnEditor } from './own-editor.js';
import { insertInto } from './typing.js';
import type { Draft, Editing } from './use-editing.js';

interface CellEditorProps {
  records: Records;
  column: ShownColumn;
  draft: Draft;
  editing: Editing;
}

const INPUT: CSSProperties = {
  position: 'absolute',
  inset: 0,
  boxSizing: 'border-box',
  width: '100%',
  height: '100%',
  padding: 'inherit',
  font: 'inherit',
  textAlign: 'inherit',
};

/** What a cell has to say, beside it. */
export const Tip = ({ text, isProblem }: { text: string; isProblem: boolean }): ReactElement => (
  // Firefox tells of an alert only if that is the outermost element that is added.
  <Popup key={text} role="alert" className="mw-grid-popup" style={{ pointerEvents: 'none' }}>
    <div className="mw-grid-tip" data-invalid={flag(isProblem)}>
      {text}
    </div>
  </Popup>
);

function CustomEditor({
  records: { store },
  column,
  draft,
  editing,
}: CellEditorProps): ReactElement {
  const { seed, text, problem, row } = draft;
  const isStarted = useRef(false);
  useBrowserLayoutEffect(() => {
    if (!isStarted.current && seed && text === undefined) editing.change(seed);
    isStarted.current = true;
  });
  const props = {
    value: store.readById(row, column.key),
    text: text ?? seed ?? draft.value,
    row: store.indexOf(row),
    get: (key: string) => store.readById(row, key),
    label: column.header,
    problem,
    onChange: (next: string) => {
      editing.change(next);
    },
    finish: (last?: string) => void editing.finish(typeof last === 'string' ? last : undefined),
    cancel: editing.cancel,
  };
  return (
    <>
      <div className="mw-grid-own-editor" style={{ ...INPUT, display: 'flex', padding: 0 }}>
        <OwnEditor column={column} props={props} />
      </div>
      {problem && <Tip text={problem} isProblem />}
    </>
  );
}

function TextEditor({
  records: { messages },
  column,
  draft,
  editing,
}: CellEditorProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null);
  const isStarted = useRef(false);
  const listId = useId();
  const [note, setNote] = useState<{ message: string; text: string | undefined }>();
  const { seed, problem, text = '', choices, choice } = draft;
  // Here the arrow keys go to the next row, and must not change the number on their way.
  const mask = useMemo(() => draft.mask && { ...draft.mask, step: undefined }, [draft.mask]);

  useBrowserLayoutEffect(() => {
    const input = ref.current;
    if (!input || isStarted.current) return;
    isStarted.current = true;
    input.focus({ preventScroll: true });
    // Typing replaces a choice, and goes on from a text.
    input.setSelectionRange(
      choices && seed === undefined ? 0 : input.value.length,
      input.value.length,
    );
    // During a commit, React would answer the event by putting the old text back.
    if (seed && draft.text === undefined) {
      queueMicrotask(() => {
        insertInto(input, seed);
      });
    }
  });

  const isNoteDue = note && (draft.text === undefined || note.text === text);
  const tip = problem ?? (isNoteDue ? note.message : undefined);
  const chosenAt = choices ? [...choices.keys()].indexOf(choice ?? '') : -1;
  const shown = draft.text ?? draft.value;
  return (
    <>
      <MaskedInput
        ref={ref}
        className="mw-grid-editor"
        style={INPUT}
        mask={mask}
        // A change of the columns mounts the editor anew.
        {...(choices ? { value: shown } : { defaultValue: shown })}
        fixup="never"
        autoComplete="off"
        role={choices && 'combobox'}
        aria-label={column.header}
        aria-invalid={problem ? true : undefined}
        aria-expanded={choices && true}
        aria-autocomplete={choices && 'list'}
        aria-controls={choices && listId}
        aria-activedescendant={chosenAt < 0 ? undefined : `${listId}-${chosenAt}`}
        onValueChange={(next) => {
          editing.change(next);
        }}
        onDoubtChange={editing.setDoubt}
        onReject={(refusal) => {
          setNote({ message: messages.issue(refusal), text: ref.current?.value });
        }}
        onBlur={({ target }) => {
          // Looking something up in another window is not being done with the cell.
          if (!isActive(target)) editing.finish();
        }}
      />
      {choices ? (
        <Popup
          className="mw-grid-popup"
          onMouseDown={(event) => {
            event.preventDefault();
          }}
        >
          {problem && (
            <div role="alert" className="mw-grid-tip" data-invalid="">
              {problem}
            </div>
          )}
          <ChoiceList
            id={listId}
            label={column.header}
            choices={choices}
            chosen={choice}
            onPick={editing.finish}
          />
        </Popup>
      ) : (
        // The alert is all that names it: as the input's description too, Orca would read it twice.
        tip && <Tip text={tip} isProblem={!!problem} />
      )}
    </>
  );
}

/** The control of an open cell. Its keys are handled with the grid's. */
export const CellEditor = (props: CellEditorProps): ReactElement =>
  props.column.editor ? <CustomEditor {...props} /> : <TextEditor {...props} />;
