import { ClientSideRowModelModule, ModuleRegistry } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useMemo } from 'react';

ModuleRegistry.registerModules([ClientSideRowModelModule]);

export function Table({ rows, columns }) {
  const definitions = useMemo(
    () => columns.map(({ key, width }) => ({ field: key, headerName: key, width })),
    [columns],
  );
  return <AgGridReact rowData={rows} columnDefs={definitions} rowHeight={36} animateRows={false} />;
}
