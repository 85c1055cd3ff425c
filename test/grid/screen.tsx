import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ResultGrid } from 'maskwright/grid';
import { createRef, StrictMode } from 'react';
import { vi } from 'vitest';

export const SHOPS = Object.freeze({
  id: Object.freeze([1, 2, 3]),
  name: Object.freeze(['Cobalt', 'Alder', 'Éclair']),
  phone: Object.freeze(['4155550101', null, '2125550103']),
});

export const COLUMNS = [
  { key: 'id' },
  { key: 'name', header: 'Name', editable: true },
  { key: 'phone', header: 'Phone', mask: '(DDD) DDD-DDDD', editable: true },
];

export const serial = (length: number) => Array.from({ length }, (_, row) => row);

export const mount = (element) => ({
  ...render(element, { wrapper: StrictMode }),
  user: userEvent.setup(),
});

export function mountGrid(props = {}) {
  const onEdit = vi.fn();
  const ref = createRef();
  const element = (more) => (
    <ResultGrid
      ref={ref}
      aria-label="Shops"
      data={SHOPS}
      columns={'data' in props ? undefined : COLUMNS}
      onEdit={onEdit}
      {...props}
      {...more}
    />
  );
  const { user, rerender, unmount } = mount(element({}));
  return { user, onEdit, ref, unmount, update: (more) => rerender(element(more)) };
}

export const grid = () => document.querySelector('[role=grid]');
export const cell = (row: number, column: number) =>
  document.querySelector(`.mw-grid-row:nth-child(${row + 1}) > [aria-colindex="${column + 1}"]`);
export const heading = (name: string) => screen.getByRole('columnheader', { name });
export const button = (name: string) => screen.getByRole('button', { name });
export const searchBox = () => screen.getByLabelText('Search');
export const editor = () => grid().querySelector('.mw-grid-body input');
export const footer = () => document.querySelector('.mw-grid-footer').textContent.trim();
export const alerts = () =>
  Array.from(document.querySelectorAll('[role=alert]'), (node) => node.textContent).join('\n');

/** The rendered rows, as `1|Cobalt|…`. */
export const rows = () =>
  Array.from(document.querySelectorAll('.mw-grid-row'), (row) =>
    Array.from(row.children, ({ textContent }) => textContent).join('|'),
  );

export function copy(type: 'copy' | 'cut' = 'copy') {
  const setData = vi.fn();
  fireEvent[type](document.activeElement, { clipboardData: { setData } });
  return setData.mock.lastCall?.[1];
}

export const paste = (text: string) =>
  fireEvent.paste(document.activeElement, { clipboardData: { getData: () => text } });

/** Runs a render in which React reports a caught error, which is then no warning. */
export function quietly(run) {
  const spy = vi.mocked(console.error).mockImplementation(() => undefined);
  const swallow = (event) => event.preventDefault();
  window.addEventListener('error', swallow);
  const result = run();
  window.removeEventListener('error', swallow);
  spy.mockClear();
  return result;
}
