import { useMemo, useState } from 'react';
import { DataGrid } from 'react-data-grid';

const { compare } = new Intl.Collator();

export function Table({ rows, columns }) {
  const [sort, setSort] = useState([]);
  const definitions = useMemo(
    () => columns.map(({ key, width }) => ({ key, name: key, width, sortable: true })),
    [columns],
  );
  // It leaves sorting to the app.
  const sorted = useMemo(() => {
    const key = sort[0]?.columnKey;
    if (!key) return rows;
    return typeof rows[0][key] === 'number'
      ? rows.toSorted((a, b) => a[key] - b[key])
      : rows.toSorted((a, b) => compare(a[key], b[key]));
  }, [rows, sort]);
  return (
    <DataGrid
      rows={sorted}
      columns={definitions}
      rowHeight={36}
      sortColumns={sort}
      onSortColumnsChange={setSort}
      style={{ height: '100%' }}
    />
  );
}
