import { RecordForm, ResultGrid, useRecordSet } from 'maskwright/grid';
import { useMemo, useState } from 'react';
import { useDatastore } from '../sql/use-datastore.js';
import { FIELDS, SCHEMA } from './customers.js';
import { find, importXml, save, type ImportReport } from './database.js';
import { ImportPanel } from './import-panel.js';
import './register.css';
import { SearchForm } from './search-form.js';

const count = (number: number) => `${number} ${number === 1 ? 'customer' : 'customers'}`;

export function CustomerRegister() {
  const { ds, error: startError } = useDatastore(SCHEMA);
  const [criteria, setCriteria] = useState({});
  const records = useRecordSet(useMemo(() => ds && find(ds, criteria), [ds, criteria]));
  const [report, setReport] = useState<ImportReport>();
  const [work, setWork] = useState<{ isBusy?: boolean; status?: string; error?: unknown }>({});

  // A new result would take the place of unsaved work.
  const isDirty = records.edits.length > 0 || records.hasInvalidDraft;
  const isLocked = !ds || isDirty || !!work.isBusy;

  function run(job: () => Promise<string>) {
    setWork({ isBusy: true, status: 'Working…' });
    job().then(
      (status) => setWork({ status }),
      (error: unknown) => setWork({ error }),
    );
  }

  const saveAll = () =>
    run(async () =>
      (await save(ds!, records))
        ? `Saved ${count(records.changes.length)}.`
        : 'Nothing was saved. Mend the marked row, and save again.',
    );

  const importFile = (file: File) =>
    run(async () => {
      setReport(undefined);
      const result = await importXml(ds!, await file.arrayBuffer());
      setReport(result);
      setCriteria({ ...criteria });
      return `Imported ${count(result.added)} from ${file.name}.`;
    });

  function search(wanted: object) {
    setWork({});
    setCriteria(wanted);
  }

  function discard() {
    setWork({});
    records.discard();
  }

  return (
    <main className="register">
      <h1>Customers</h1>
      <SearchForm disabled={isLocked} onSearch={search} />
      <ResultGrid
        aria-label="Customers"
        data={records}
        columns={FIELDS}
        loading={!ds && !startError}
        error={startError ?? work.error}
        fileName="customers.csv"
        actions={
          <>
            <button
              type="button"
              className="mw-grid-button"
              disabled={!isDirty || records.hasInvalidDraft || work.isBusy}
              onClick={saveAll}
            >
              Save
            </button>
            <button
              type="button"
              className="mw-grid-button"
              disabled={!isDirty || work.isBusy}
              onClick={discard}
            >
              Discard
            </button>
          </>
        }
      />
      <RecordForm aria-label="Current customer" data={records} columns={FIELDS} />
      <p role="status">
        {work.status} {isDirty && 'Save or discard your changes before you search or import.'}
      </p>
      <ImportPanel disabled={isLocked} report={report} onFile={importFile} />
    </main>
  );
}
