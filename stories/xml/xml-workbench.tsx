import { ResultGrid, type GridColumn } from 'maskwright/grid';
import type { XmlRowsReport } from 'maskwright/xml';
import { useDeferredValue, useMemo, useState, type DragEvent } from 'react';
import { ErrorExcerpt } from './error-excerpt.js';
import { listTokens, MAX_TOKENS, readRecords } from './inspect.js';
import './xml-workbench.css';

const TOKEN_COLUMNS: GridColumn[] = [
  { key: 'position', header: 'Ends at', width: 90, sortable: false },
  { key: 'token', header: 'Token', width: 150 },
  { key: 'name', header: 'Name', width: 110 },
  { key: 'content', header: 'Content', width: 220 },
];

function summarize({ row, lines, skipped }: XmlRowsReport): string {
  const found = row ? `${lines.length} × ${row}.` : 'No records.';
  const paths = skipped.map(({ path }) => path).join(', ');
  return paths ? `${found} Left out: ${paths}.` : found;
}

export function XmlWorkbench({ sample }: { sample: string }) {
  // A file stays bytes, so that the reader and not the browser decides on its encoding.
  const [input, setInput] = useState<string | ArrayBuffer>(sample);
  const [fileNote, setFileNote] = useState('');
  const [row, setRow] = useState('');

  const source = useDeferredValue(input);
  const chosenRow = useDeferredValue(row);
  const { tokens, isComplete } = useMemo(() => listTokens(source), [source]);
  const { rows, report, error } = useMemo(
    () => readRecords(source, chosenRow),
    [source, chosenRow],
  );

  async function open(file: File | undefined) {
    if (!file) return;
    try {
      setInput(await file.arrayBuffer());
      setFileNote(`Showing ${file.name}.`);
    } catch {
      setFileNote(`${file.name} could not be opened. Choose a file, not a folder.`);
    }
  }

  function drop(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void open(event.dataTransfer.files[0]);
  }

  return (
    <div className="xml-workbench" onDragOver={drop} onDrop={drop}>
      <section>
        <label htmlFor="xml">Paste XML, or drop a file here</label>
        <textarea
          id="xml"
          spellCheck={false}
          wrap="off"
          value={typeof input === 'string' ? input : ''}
          placeholder={fileNote}
          onChange={({ target }) => {
            setInput(target.value);
            setFileNote('');
          }}
        />
        <div className="row">
          <label className="xml-file">
            Choose a file
            <input
              type="file"
              onChange={({ target }) => {
                void open(target.files?.[0]);
                // Or the same file, once mended, could not be chosen again.
                target.value = '';
              }}
            />
          </label>
          <label htmlFor="row">Row element</label>
          <input
            id="row"
            className="ui-input"
            placeholder="the one that repeats"
            value={row}
            onChange={({ target }) => setRow(target.value)}
          />
        </div>
      </section>

      <section>
        <h2 id="tokens">{isComplete ? 'Tokens' : `The first ${MAX_TOKENS} tokens`}</h2>
        <ResultGrid
          className="xml-tokens"
          aria-labelledby="tokens"
          data={tokens}
          columns={TOKEN_COLUMNS}
        />
      </section>

      <section className="xml-records">
        <h2 id="records">Records</h2>
        <output>
          {fileNote} {report && summarize(report)}
        </output>
        {error && (
          <div role="alert">
            <div className="mw-error">{error.message}</div>
            {typeof source === 'string' && source && <ErrorExcerpt text={source} error={error} />}
          </div>
        )}
        {rows && <ResultGrid aria-labelledby="records" data={rows} />}
      </section>
    </div>
  );
}
