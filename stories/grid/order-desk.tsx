import { RecordForm, ResultGrid, useRecordSet } from 'maskwright/grid';
import { applyEdits } from 'maskwright/rows';
import { useState } from 'react';
import { makeOrders, ORDER_COLUMNS } from './data.js';

export function OrderDesk() {
  const [orders, setOrders] = useState(() => makeOrders(120));
  const records = useRecordSet(orders);
  const { edits, changes } = records;

  function save() {
    // Stands for a constraint that only the server knows.
    const errors = changes
      .filter(({ values }) => Number(values.total) > 50_000)
      .map(({ row }) => ({ row, key: 'total', message: 'This is over the credit limit.' }));
    if (errors.length) records.showErrors(errors);
    else setOrders(applyEdits(orders, edits));
  }

  return (
    <>
      <p>Grid and form share the current row and the edits. Saving a total over $50,000 fails.</p>
      <ResultGrid
        data={records}
        columns={ORDER_COLUMNS}
        aria-label="Orders"
        style={{ height: '22rem' }}
        actions={
          <>
            <button
              type="button"
              className="mw-grid-button"
              disabled={!edits.length || records.hasInvalidDraft}
              onClick={save}
            >
              Save
            </button>
            <button
              type="button"
              className="mw-grid-button"
              disabled={!edits.length && !records.hasInvalidDraft}
              onClick={records.discard}
            >
              Discard
            </button>
          </>
        }
      />
      <RecordForm data={records} columns={ORDER_COLUMNS} aria-label="Current order" />
    </>
  );
}
