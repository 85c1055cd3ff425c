// Reads a query to its end, and prints the size of the whole heap on the way. Run by sql.js.
import { Datastore, Query } from '../dist/sql/index.js';
import { postgres } from '../dist/sql/pg.js';

const [url, sql] = process.argv.slice(2);
const ds = new Datastore(postgres(url));
await ds.connect();

async function read(sampleEvery, beforeSample) {
  const query = new Query(ds);
  await query.execute(sql);
  let rows = 0;
  let peak = 0;
  while (await query.next()) {
    if (++rows % sampleEvery !== 0) continue;
    beforeSample?.();
    peak = Math.max(peak, process.memoryUsage().heapUsed);
  }
  return { rows, megabytes: peak / 1e6 };
}

const untouched = await read(999);
const collected = await read(49_999, globalThis.gc);
await ds.disconnect();
console.log(
  JSON.stringify({
    rows: untouched.rows,
    held: collected.megabytes,
    'with uncollected garbage': untouched.megabytes,
  }),
);
