import { act, fireEvent, waitFor } from '@testing-library/react';
import { RecordForm } from 'maskwright/grid';
import { expect, it, vi } from 'vitest';
import {
  alerts,
  button,
  cell,
  copy,
  footer,
  grid,
  heading,
  mount,
  mountGrid,
  rows,
  searchBox,
  serial,
} from './screen.js';

const until = (check) => waitFor(check, { timeout: 10_000 });
const untilFooter = (text) => until(() => expect(footer()).toBe(text));

/** Blocks of 100 rows. `before` may hold a block back, or throw. */
function blocks(count, before = (_block) => _block) {
  const log = { asked: 0, closed: 0 };
  async function* generate() {
    try {
      for (const block of serial(count)) {
        log.asked++;
        await before(block);
        yield { id: serial(100).map((row) => block * 100 + row) };
      }
    } finally {
      log.closed++;
    }
  }
  return { log, data: generate() };
}

function gate(at) {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, before: (block) => (block === at ? opened : undefined) };
}

it('asks for blocks as the rows are scrolled, once each in StrictMode', async () => {
  const { log, data } = blocks(2);
  mountGrid({ data });
  expect(footer()).toContain('Loading…');
  await untilFooter('100 rows so far');
  expect([log, rows()[0], grid().ariaRowCount]).toEqual([{ asked: 1, closed: 0 }, '0', '-1']);
  fireEvent.scroll(grid(), { target: { scrollTop: 3100 } });
  await untilFooter('200 rows so far');
  fireEvent.scroll(grid(), { target: { scrollTop: 6700 } });
  await untilFooter('200 rows');
  expect(grid().ariaRowCount).toBe('201');
});

it('shows the rows that came in a burst while the next block is long in coming', async () => {
  async function* trickle() {
    for (const id of serial(3)) yield { id };
    await new Promise(() => undefined);
  }
  mountGrid({ data: trickle() });
  await until(() => expect(rows()).toEqual(['0', '1', '2']));
});

it('lets the source clean up on new data and on unmount, also in the middle of a block', async () => {
  const { open, before } = gate(0);
  const [first, second] = [blocks(5, before), blocks(5)];
  const { update, unmount } = mountGrid({ data: first.data });
  update({ data: second.data });
  open();
  await untilFooter('100 rows so far');
  unmount();
  await until(() =>
    expect([first.log, second.log]).toEqual(Array(2).fill({ asked: 1, closed: 1 })),
  );
});

it('neither sorts nor counts matches until all rows are there', async () => {
  const { open, before } = gate(2);
  const { user } = mountGrid({ data: blocks(3, before).data });
  await untilFooter('100 rows so far');
  await user.dblClick(heading('id'));
  await user.type(searchBox(), '99');
  await until(() => expect(footer()).toMatch(/^200 rows so far.*Loading all rows first: 200/));
  expect([rows()[0], heading('id').ariaSort, grid().ariaBusy]).toEqual(['0', null, 'true']);
  open();
  await untilFooter('3 of 300 rows');
  expect(rows()).toEqual(['299', '199', '99']);
});

it('stops reading an endless result when the sort is cancelled', async () => {
  const { log, data } = blocks(1e5, () => new Promise((resolve) => setTimeout(resolve)));
  const { user } = mountGrid({ data, defaultSort: [{ key: 'id', direction: 'descending' }] });
  await until(() => expect(log.asked).toBeGreaterThan(3));
  await user.click(button('Cancel'));
  await until(() => expect(footer()).toMatch(/rows so far$/));
  expect([rows()[0], log.closed]).toEqual(['0', 0]);
});

it('shows a failure beside the rows so far, and refuses to sort or export them', async () => {
  const fail = (block) => (block ? Promise.reject(new Error('Connection lost.')) : undefined);
  const { user, ref } = mountGrid({ data: blocks(3, fail).data });
  await untilFooter('100 rows so far');
  await user.dblClick(heading('id'));
  await until(() => expect(alerts()).toMatch(/Connection lost.*need the whole result/s));
  expect([rows()[0], heading('id').ariaSort, footer()]).toEqual(['0', null, '100 rows so far']);
  await act(() => expect(ref.current.toCsvBlob()).rejects.toThrow('need the whole result'));
});

it('exports all rows and columns, whatever was loaded', async () => {
  async function* data() {
    yield { id: serial(100), from: 'first' };
    yield { id: [] };
    yield { late: ['x'], id: Uint8Array.of(100) };
  }
  const { ref } = mountGrid({ data: data() });
  const lines = (await (await act(() => ref.current.toCsvBlob())).text()).trim().split('\r\n');
  expect([lines[0], ...lines.slice(-2)]).toEqual(['id,from,late', '99,first,', '100,,x']);
});

it('says that a copy of everything is only of the rows so far', async () => {
  const { user } = mountGrid({ data: blocks(2).data });
  await untilFooter('100 rows so far');
  await user.click(cell(0, 0));
  await user.keyboard('{Control>}a{/Control}');
  copy();
  expect(alerts()).toContain('Copied 100 cells, from the rows loaded so far.');
});

it('reads up to a row that the app goes to', async () => {
  const onCurrentRowChange = vi.fn();
  const { ref } = mountGrid({ data: blocks(9).data, onCurrentRowChange });
  act(() => ref.current.goTo(350));
  await until(() => expect(rows()).toContain('350'));
  await untilFooter('400 rows so far');
  expect(onCurrentRowChange).toHaveBeenLastCalledWith(350);
});

it('refuses a generator that was read before, and closes one with a bad block', async () => {
  const { data } = blocks(1);
  const { update } = mountGrid({ data });
  await untilFooter('100 rows so far');
  const close = vi.fn();
  const next = async () => ({ value: { a: [1], b: [] } });
  update({ data: { [Symbol.asyncIterator]: () => ({ next, return: close }) } });
  await until(() => expect(alerts()).toContain('"b" has size 0'));
  update({ data });
  await until(() => expect(alerts()).toContain('already read'));
  expect(close).toHaveBeenCalledOnce();
});

it('a form reads to the end for its last row', async () => {
  const { user, container } = mount(<RecordForm data={blocks(3).data} />);
  await until(() => expect(container.textContent).toContain('1 of 100+'));
  await user.click(button('Last'));
  await until(() => expect(container.textContent).toContain('300 of 300 '));
});
