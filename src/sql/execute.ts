import type { Command } from './command.js';
import { Cursor } from './cursor.js';
import type { RawResult, RawValue } from './driver.js';
import { encodeJson } from './encode.js';
import { SqlError } from './errors.js';
import { ServerCursor } from './server-cursor.js';
import type { Session } from './session.js';
import { BUILT_IN } from './types.js';

const FIRST_CUSTOM_OID = 16_384;
const TEXT_OIDS = [BUILT_IN.text, BUILT_IN.varchar, BUILT_IN.bpchar].map(({ oid }) => oid);

/** As text, the list in `name in (?)` would match nothing, without an error. */
function refuseList(): never {
  throw new TypeError('it is a list, where the SQL takes text. For IN, write "= any(…)".');
}

async function takesJson(session: Session, oid: number): Promise<boolean> {
  if (oid < FIRST_CUSTOM_OID) return oid === BUILT_IN.json.oid || oid === BUILT_IN.jsonb.oid;
  // A domain writes its values with the function of the type beneath it.
  const { rows } = await session.run(
    `select from pg_catalog.pg_type where oid = $1 and typoutput::text in ('json_out', 'jsonb_out')`,
    [String(oid)],
  );
  return rows.length > 0;
}

/** An empty SQL array is `{}`, which a JSON column would take for an object. So this asks. */
async function encodeFor(session: Session, command: Command, sql: string): Promise<RawValue[]> {
  const encoded = [...command.encoded];
  if (!command.values.some(Array.isArray)) return encoded;
  for (const [index, oid] of (await session.parameterTypes(sql)).entries()) {
    if (!Array.isArray(command.values[index])) continue;
    if (TEXT_OIDS.includes(oid)) command.encodeValue(index, refuseList);
    if (await takesJson(session, oid)) encoded[index] = command.encodeValue(index, encodeJson);
  }
  return encoded;
}

async function send(
  session: Session,
  command: Command,
  text: string,
  [before, after]: readonly [string, string] = ['', ''],
): Promise<RawResult> {
  const sql = before + text + after;
  try {
    return await session.run(sql, await encodeFor(session, command, sql));
  } catch (error) {
    if (error instanceof SqlError && error.position !== undefined) {
      error.position = command.locate(error.position - before.length);
    }
    throw error;
  }
}

async function stream(session: Session, command: Command, read: string): Promise<Cursor> {
  const source = new ServerCursor(session);
  const { block, size } = await source.open(() => send(session, command, read, source.frame));
  if (size === block.rows.length) {
    await source.close();
    return new Cursor(block, true);
  }
  const cursor = new Cursor(block, true, { source, size });
  session.share();
  return cursor;
}

/**
 * Runs the command exactly once, and to its end. A session outside a transaction passes to the
 * cursor, or ends here.
 */
export async function execute(
  session: Session,
  command: Command,
  { mayStream }: { mayStream: boolean },
): Promise<Cursor> {
  const { plainRead } = command;
  let isHandedOn = false;
  session.sql = command.source;
  try {
    if (!mayStream || plainRead === undefined) {
      return new Cursor(await send(session, command, command.text), plainRead !== undefined);
    }
    const cursor = await stream(session, command, plainRead);
    isHandedOn = true;
    return cursor;
  } finally {
    if (!isHandedOn && !session.inTransaction) await session.end();
  }
}
