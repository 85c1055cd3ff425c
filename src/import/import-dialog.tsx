'use client';

import { useId, useMemo, useRef, useState, type ReactElement } from 'react';
import { Button } from '../grid/frame/button.js';
import { Alert } from '../grid/frame/frame.js';
import { flag } from '../input/flag.js';
import { useLanguage } from '../react/locale.js';
import { useBrowserLayoutEffect } from '../react/use-browser-layout-effect.js';
import { toMessages } from '../records/messages.js';
import { FileChoices } from './steps/file-choices.js';
import { MatchColumns } from './steps/match-columns.js';
import { PickFile } from './steps/pick-file.js';
import { Review } from './steps/review.js';
import { IMPORT_TEXTS } from './texts.js';
import type { ImportDialogProps } from './types.js';
import { useImport } from './use-import.js';

/** A modal dialog that takes a CSV, Excel or XML file, lets a person mend its rows, and hands them over. */
export function ImportDialog(props: ImportDialogProps): ReactElement | null {
  if (!props.records && !props.onImport) {
    throw new TypeError(
      'ImportDialog needs a place for the rows. Give it `records` or `onImport`.',
    );
  }
  return props.open === false ? null : <OpenDialog {...props} />;
}

function OpenDialog(props: ImportDialogProps): ReactElement {
  const { locale } = useLanguage();
  const messages = useMemo(() => toMessages(locale), [locale]);
  const texts = useMemo(() => ({ ...IMPORT_TEXTS, ...locale?.import }), [locale]);
  const flow = useImport(props, messages, texts);
  const { job, reading, stage, staged, faulty, imported, obstacle } = flow;
  const ref = useRef<HTMLDialogElement>(null);
  const title = useRef<HTMLHeadingElement>(null);
  const id = useId();
  const [isOver, setIsOver] = useState(false);

  useBrowserLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return undefined;
    // jsdom has the element, but not its methods.
    if (!('showModal' in (dialog as object))) dialog.open = true;
    else dialog.showModal();
    // Closing it, and not just removing it, gives the focus back.
    return () => {
      (dialog as Partial<HTMLDialogElement>).close?.();
    };
  }, []);

  // The button that led to another step is gone.
  const step = stage?.data;
  const shown = useRef(step);
  useBrowserLayoutEffect(() => {
    const dialog = ref.current;
    if (step !== shown.current) {
      (step ? title.current : dialog?.querySelector<HTMLElement>('[data-primary]'))?.focus();
    }
    shown.current = step;
  }, [step]);

  const isBusy = job.progress !== undefined;
  // What a person mended while the rows are being handed over would be lost.
  const body = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    body.current?.toggleAttribute('inert', isBusy && !!stage);
  });

  const good = staged.rowCount - faulty;
  return (
    <dialog
      ref={ref}
      className={props.className ? `mw-import ${props.className}` : 'mw-import'}
      aria-labelledby={id}
      data-wide={flag(stage)}
      data-over={flag(isOver)}
      onKeyDown={(event) => {
        // One Escape too many must not throw the mending away. Chromium lets `cancel` be refused only once.
        if (event.key !== 'Escape' || !(isBusy || staged.isDirty || staged.canUndo || imported)) {
          return;
        }
        event.preventDefault();
        job.cancel();
      }}
      onClose={({ currentTarget }) => {
        if (!currentTarget.open) props.onClose();
      }}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes('Files')) return;
        // Otherwise the browser would leave the page for the file.
        event.preventDefault();
        setIsOver(!stage);
      }}
      onDragLeave={() => {
        setIsOver(false);
      }}
      onDrop={(event) => {
        const files = Array.from(event.dataTransfer.files);
        if (!files.length) return;
        event.preventDefault();
        setIsOver(false);
        if (!stage) flow.read(files);
      }}
    >
      <h2 id={id} ref={title} tabIndex={stage && -1}>
        {texts.title}
      </h2>
      <div ref={body} className="mw-import-body">
        {imported > 0 && <p role="alert">{texts.imported(imported)}</p>}
        {stage ? (
          <Review
            key={imported}
            texts={texts}
            stage={stage}
            records={staged}
            faulty={faulty}
            onEdit={flow.retry}
            locale={props.locale}
          />
        ) : (
          <PickFile texts={texts} name={reading?.file.name} onFiles={flow.read} />
        )}
        {!stage && reading && (
          <FileChoices
            texts={texts}
            choices={reading.choices}
            answers={reading.answers}
            onAnswers={(answers) => {
              flow.read([reading.file], answers);
            }}
          />
        )}
        {!stage && reading?.table && (
          <MatchColumns
            texts={texts}
            table={reading.table}
            columns={flow.columns}
            matches={reading.matches}
            onMatch={flow.setMatch}
          />
        )}
      </div>
      <Alert error={job.error} />
      <div className="mw-import-bar">
        <span role="status">
          {isBusy ? (
            <>
              {texts.working} <progress aria-label={texts.working} value={job.progress} />
            </>
          ) : (
            !stage && obstacle
          )}
        </span>
        <Button
          label={isBusy ? messages.cancel : texts.close}
          isOff={job.isCommitted}
          onClick={isBusy ? job.cancel : props.onClose}
        />
        {stage && !imported && (
          <Button label={texts.back} isOff={job.isCommitted} onClick={flow.back} />
        )}
        {faulty > 0 && <Button label={texts.download} isOff={isBusy} onClick={flow.downloadRest} />}
        {stage && (
          <Button
            label={texts.import(good)}
            data-primary=""
            isOff={isBusy || (!good && !staged.isDirty)}
            onClick={flow.handOver}
          />
        )}
        {!stage && reading?.table && (
          <Button
            label={texts.next}
            data-primary=""
            isOff={isBusy || !!obstacle}
            onClick={flow.check}
          />
        )}
      </div>
    </dialog>
  );
}
