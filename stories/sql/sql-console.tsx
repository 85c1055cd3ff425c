import { ResultGrid } from 'maskwright/grid';
import type { HashList } from 'maskwright/rows';
import { Query, SqlError } from 'maskwright/sql';
import { useRef, useState } from 'react';
import { SAMPLES, SCHEMA } from './samples.js';
import './sql-console.css';
import { useDatastore } from './use-datastore.js';

interface Outcome {
  summary: string;
  blocks?: AsyncIterable<HashList>;
  error?: unknown;
  isRunning?: boolean;
}

const countRows = (count: number) =>
  `${count.toLocaleString('en-US')} row${count === 1 ? '' : 's'}`;

function summarize(query: Query): string {
  if (query.numRowsAffected() >= 0) return `${countRows(query.numRowsAffected())} changed`;
  return query.isSelect() ? countRows(query.size()) : 'Done';
}

async function execute(query: Query, sql: string): Promise<Outcome> {
  const start = performance.now();
  await query.execute(sql);
  const summary = `${summarize(query)} in ${Math.ceil(performance.now() - start)} ms`;
  return { summary, blocks: query.blocks() };
}

function explain(error: unknown) {
  if (!(error instanceof SqlError)) return error;
  return (
    <span className="sql-error">
      <span>
        <code>{error.code}</code> {error.message}
      </span>
      {error.detail && <span>{error.detail}</span>}
      {error.hint && <span>{error.hint}</span>}
    </span>
  );
}

/** Selects the word at `position`, which counts characters from 1. */
function pointAt(editor: HTMLTextAreaElement, position: number) {
  const start = Array.from(editor.value)
    .slice(0, position - 1)
    .join('').length;
  const [word = ''] = /^(\w+|.)/u.exec(editor.value.slice(start)) ?? [];
  editor.focus();
  editor.setSelectionRange(start, start + word.length);
}

export function SqlConsole() {
  const { ds, error: startError } = useDatastore(SCHEMA);
  const [sql, setSql] = useState(SAMPLES.Products);
  const [outcome, setOutcome] = useState<Outcome>({ summary: 'Ready' });
  const editor = useRef<HTMLTextAreaElement>(null);
  const isBusy = ds ? outcome.isRunning : !startError;
  const startStatus = startError ? 'PostgreSQL did not start' : 'Loading PostgreSQL (16 MB)…';

  async function run(text: string) {
    setSql(text);
    if (!ds || isBusy) return;
    setOutcome({ summary: 'Running…', isRunning: true });
    // PGlite blocks this thread, so the page gets to paint first.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    try {
      setOutcome(await execute(new Query(ds), text));
    } catch (error) {
      setOutcome({ summary: 'Failed', error });
      if (error instanceof SqlError && error.position && editor.current?.value === text) {
        pointAt(editor.current, error.position);
      }
    }
  }

  return (
    <div className="sql-console">
      <div className="row" role="group" aria-label="Examples">
        {Object.entries(SAMPLES).map(([name, text]) => (
          <button key={name} type="button" onClick={() => void run(text)}>
            {name}
          </button>
        ))}
      </div>
      <label htmlFor="sql">SQL</label>
      <textarea
        id="sql"
        ref={editor}
        rows={5}
        spellCheck={false}
        autoCapitalize="off"
        value={sql}
        onChange={(event) => setSql(event.target.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void run(sql);
        }}
      />
      <div className="row">
        <button type="button" aria-disabled={!ds || isBusy} onClick={() => void run(sql)}>
          Run (Ctrl+Enter)
        </button>
        <output htmlFor="sql">{ds ? outcome.summary : startStatus}</output>
      </div>
      <ResultGrid
        aria-label="Result"
        data={outcome.blocks}
        loading={isBusy}
        error={explain(startError ?? outcome.error)}
      />
    </div>
  );
}
