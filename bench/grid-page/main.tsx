import 'react-data-grid/lib/styles.css';
import { createRoot } from 'react-dom/client';
import '../../dist/styles.css';

const LIBRARIES = {
  Maskwright: () => import('./maskwright.js'),
  'AG Grid': () => import('./ag-grid.js'),
  'TanStack Table': () => import('./tanstack.js'),
  'react-data-grid': () => import('./react-data-grid.js'),
};
const DISTINCT = 100_000;

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const letter = () => 97 + Math.floor(random() * 26);
const word = (length) => String.fromCharCode(...Array.from({ length }, letter));

function makeData(length) {
  const list = (make) => Array.from({ length }, (_, row) => make(row));
  const oneOf = (count, size) => {
    const words = Array.from({ length: count }, () => word(size));
    return list(() => words[Math.floor(random() * count)]);
  };
  const names = Array.from({ length: DISTINCT }, () => word(10));
  return {
    id: list((row) => row + 1),
    amount: list(() => Math.round(random() * 1e8) / 100),
    name: list((row) => names[(row * 7919) % DISTINCT]),
    city: oneOf(500, 8),
    status: oneOf(4, 6),
    code: oneOf(5000, 5),
    quantity: list(() => Math.floor(random() * 100)),
    price: list(() => Math.round(random() * 1e4) / 100),
    weight: list(() => Math.round(random() * 1e5) / 1000),
    paid: list(() => random() < 0.5),
  };
}

/** A literal gives the fastest and smallest objects that an app could make for the peers. */
const toRows = ({ id, amount, name, city, status, code, quantity, price, weight, paid }) =>
  id.map((_, at) => ({
    id: id[at],
    amount: amount[at],
    name: name[at],
    city: city[at],
    status: status[at],
    code: code[at],
    quantity: quantity[at],
    price: price[at],
    weight: weight[at],
    paid: paid[at],
  }));

const root = document.getElementById('root');
root.style.cssText = 'width: 1200px; height: 600px';

/** Runs `act`, and resolves after the paint in which the first row shows `text`. */
const until = (text, act) =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const rows = [...root.querySelectorAll('[aria-rowindex="2"]')];
      if (!rows.some((row) => row.textContent.includes(text))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(resolve));
    });
    observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    setTimeout(act);
  });

/** Builds the data and loads the library. Returns the steps to measure. */
async function prepare(library, length, hasRows) {
  const { Table } = await LIBRARIES[library]();
  const data = makeData(length);
  const columns = Object.keys(data).map((key) => ({ key, width: 118 }));
  const given = hasRows ? toRows(data) : undefined;

  const sortBy = (key) => {
    const least = String(data[key].reduce((a, b) => (b < a ? b : a)));
    const click = () => {
      const heading = [...root.querySelectorAll('[role=columnheader]')].find(
        ({ textContent }) => textContent.trim() === key,
      );
      (heading.querySelector('.ag-header-cell-label') ?? heading).click();
    };
    return () => until(least, click);
  };
  const render = () => {
    const rows = given ?? (library === 'Maskwright' ? undefined : toRows(data));
    createRoot(root).render(<Table data={data} rows={rows} columns={columns} />);
  };
  const search = () => {
    root.querySelector('input[type=search]').focus();
    document.execCommand('insertText', false, data.name[5]);
  };
  return {
    mount: () => until(data.name[0], render),
    sortNumbers: sortBy('amount'),
    sortStrings: sortBy('name'),
    search: () => until(data.name[5], search),
  };
}

window.prepare = async (...args) => void (window.steps = await prepare(...args));
