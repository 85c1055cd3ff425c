import type { GridColumn } from 'maskwright/grid';
import { dateMask, numberMask } from 'maskwright/presets';

const BRANDS = ['Alder', 'Björk', 'Cobalt', 'Dune', 'Éclair', 'Fjord', 'Granite', 'Harbor', 'Iris'];
const TRADES = ['Bakery', 'Cycles', 'Freight', 'Optics', 'Print', 'Roasters', 'Textiles', 'Tools'];
const CITIES = ['Austin', 'Boston', 'Denver', 'Montréal', 'Portland', 'São Paulo', 'Zürich'];
const STATUSES = ['Paid', 'Paid', 'Open', 'Overdue'];

/** A number from 0 to 1 that looks random and is the same on each visit. */
const noise = (row: number, column: number) => {
  const wave = Math.sin(row * 12.9898 + column * 78.233) * 43758.5453;
  return wave - Math.floor(wave);
};
const pick = <T>(list: T[], row: number, column: number) =>
  list[Math.floor(noise(row, column) * list.length)];

const NAMES = BRANDS.flatMap((brand) => TRADES.map((trade) => `${brand} ${trade}`));
const PHONES = ['212', '303', '415', '512', '617'].flatMap((area) =>
  Array.from({ length: 100 }, (_, line) => `${area}5550${100 + line}`),
);
const DAYS = Array.from({ length: 700 }, (_, day) =>
  new Date(Date.UTC(2024, 0, day + 1)).toISOString().slice(0, 10),
);

export function makeOrders(length: number, start = 0) {
  const list = <T>(make: (row: number) => T) => Array.from({ length }, (_, at) => make(start + at));
  return {
    id: list((row) => row + 1),
    customer: list((row) => pick(NAMES, row, 1)),
    city: list((row) => (row % 11 === 4 ? null : pick(CITIES, row, 2))),
    phone: list((row) => pick(PHONES, row, 3)),
    due: list((row) => pick(DAYS, row, 4)),
    total: list((row) => Math.round(noise(row, 5) * 1_200_000 - 50_000) / 100),
    status: list((row) => pick(STATUSES, row, 6)),
  };
}

export const ORDER_COLUMNS: GridColumn[] = [
  { key: 'id', header: 'Order', pinned: true },
  { key: 'customer', header: 'Customer', editable: true, required: true },
  { key: 'city', header: 'City', editable: true },
  { key: 'phone', header: 'Phone', mask: '(DDD) DDD-DDDD', editable: true },
  { key: 'due', header: 'Due', mask: dateMask({ format: 'MM/DD/YYYY' }), editable: true },
  { key: 'total', header: 'Total', mask: numberMask({ currency: 'USD' }), editable: true },
];

export function makeSensors(rows: number, columns: number) {
  const readings = Array.from({ length: columns - 1 }, (_, column) => [
    `Sensor ${column + 1}`,
    Float64Array.from({ length: rows }, (_, row) => Math.round(noise(row, column) * 1000) / 10),
  ]);
  return {
    Minute: Uint32Array.from({ length: rows }, (_, row) => row),
    ...Object.fromEntries(readings),
  };
}

/** Blocks of 100 orders, as a database cursor would give them. */
export async function* fetchOrders(blocks: number, failsAt = -1) {
  for (let block = 0; block < blocks; block++) {
    await new Promise((resolve) => setTimeout(resolve, 250));
    if (block === failsAt) throw new Error('The connection to the database was lost.');
    yield makeOrders(100, block * 100);
  }
}
