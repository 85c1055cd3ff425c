import { checkRows, type RecordSet, type RowError } from 'maskwright/grid';
import { Query, SqlError, SqlValues, type Datastore } from 'maskwright/sql';
import { readXmlRows, type XmlRowsReport } from 'maskwright/xml';
import { FIELDS } from './customers.js';

const RULES: Record<string, string> = {
  customer_code_key: 'Another customer has this code. Choose a new one.',
  credit_limit: 'A credit limit is at most $100,000. Lower it.',
};

/** Classes 22 and 23 are bad data and broken constraints. Any other error is not the row's fault. */
function toRowError(row: number, error: unknown): RowError {
  if (!(error instanceof SqlError && /^2[23]/.test(error.code))) throw error;
  return { row, key: error.column, message: RULES[error.constraint ?? ''] ?? error.message };
}

export function find(ds: Datastore, criteria: Record<string, unknown>) {
  const search = new SqlValues(criteria);
  const where = search.isEmpty() ? '' : `where ${search.condPairs()}`;
  return ds.blocks(`select * from customer ${where} order by id`, search.values(), 200);
}

/** Saves all edits or none. Returns whether it did; if not, the row at fault is marked. */
export async function save(ds: Datastore, { changes, edits, markSaved, showErrors }: RecordSet) {
  let row = -1;
  try {
    await ds.transaction(async (tx) => {
      const query = new Query(tx);
      for (const change of changes) {
        row = change.row;
        const set = new SqlValues(change.values);
        await query.execute(`update customer set ${set.pairs()} where id=?`, [
          ...set.values(),
          change.before.id,
        ]);
      }
    });
  } catch (error) {
    showErrors([toRowError(row, error)]);
    return false;
  }
  markSaved(edits);
  return true;
}

export interface ImportReport {
  added: number;
  refused: { line: number | undefined; field: string | undefined; reason: string }[];
  /** Parts of the file that the register has no place for. */
  unused: string[];
}

export async function importXml(ds: Datastore, bytes: ArrayBuffer): Promise<ImportReport> {
  let source: XmlRowsReport | undefined;
  const data = readXmlRows(bytes, { onReport: (report) => (source = report) });
  const { accepted, errors } = checkRows(data, FIELDS);

  let added = 0;
  await ds.transaction(async (tx) => {
    const query = new Query(tx);
    for (const { row, values } of accepted) {
      const record = new SqlValues(values);
      await query.execute('savepoint record');
      try {
        await query.execute(
          `insert into customer (${record.columns()}) values (${record.tags()})`,
          record.values(),
        );
        added++;
      } catch (error) {
        errors.push(toRowError(row, error));
        await query.execute('rollback to record');
      }
      await query.execute('release record');
    }
  });

  const fieldOf = (name: string | undefined) => FIELDS.find(({ key }) => key === name);
  return {
    added,
    refused: errors
      .sort((a, b) => a.row - b.row)
      .map(({ row, key, message }) => ({
        line: source?.lines[row],
        field: fieldOf(key)?.header,
        reason: message,
      })),
    unused: [
      ...Object.keys(data).filter((key) => !fieldOf(key)),
      ...(source?.skipped ?? []).map(({ path }) => path),
    ],
  };
}
