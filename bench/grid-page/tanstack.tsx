import {
  createSortedRowModel,
  rowSortingFeature,
  sortFn_text,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef } from 'react';

const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  sortFns: { text: sortFn_text },
});
const ROW = { display: 'flex', height: 36 };

export function Table({ rows, columns }) {
  const definitions = useMemo(
    () => columns.map(({ key }) => ({ accessorKey: key, header: key })),
    [columns],
  );
  const table = useTable({ features, columns: definitions, data: rows, sortDescFirst: false });
  const model = table.getRowModel().rows;
  const scroller = useRef(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: model.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW.height,
  });
  const cell = { width: columns[0].width };

  return (
    <div ref={scroller} style={{ height: '100%', overflow: 'auto' }}>
      <div style={ROW}>
        {table.getHeaderGroups()[0].headers.map(({ id, column }) => (
          <div key={id} role="columnheader" style={cell} onClick={column.getToggleSortingHandler()}>
            {id}
          </div>
        ))}
      </div>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            aria-rowindex={index + 2}
            style={{ ...ROW, position: 'absolute', top: start }}
          >
            {model[index].getAllCells().map((content) => (
              <div key={content.id} style={cell}>
                <table.FlexRender cell={content} />
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
