import console from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';
import { XmlReader } from '../../dist/xml/index.js';
import { toCanonical } from './canonical.js';

// npm runs a script in the package's folder, and notes where it was called.
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
const manifest = resolve(folder, 'manifest.json');
if (!existsSync(manifest)) {
  console.error(
    `There is no ${manifest}.\nUsage: npm run conformance -- DIR\n` +
      'DIR/manifest.json lists the cases as [{ "id", "file", "accept", "output"? }].',
  );
  process.exit(2);
}

/** What is wrong with the reader's answer to a case, if anything. */
function findFault({ accept, output }, source) {
  const reader = new XmlReader(source);
  const actual = toCanonical(reader);
  if (reader.hasError) return accept ? `refused: ${reader.errorString}` : undefined;
  if (!accept) return 'accepted, but is not well-formed';
  const expected = output ? readFileSync(resolve(folder, output), 'utf8') : actual;
  return actual === expected ? undefined : `gave\n${actual}\ninstead of\n${expected}`;
}

const cases = JSON.parse(readFileSync(manifest, 'utf8'));
const failed = cases.filter((entry) => {
  const path = resolve(folder, entry.file);
  const byteByByte = Array.from(readFileSync(path), (byte) => Uint8Array.of(byte));
  const fault = findFault(entry, path) ?? findFault(entry, byteByByte);
  if (fault) console.log(`FAIL ${entry.id} (${entry.file}) ${fault}`);
  return fault;
});

const count = (test) =>
  `${cases.filter(test).length - failed.filter(test).length} of ${cases.filter(test).length}`;
console.log(`${count(() => true)} cases right`);
console.log(`  ${count(({ accept }) => accept)} well-formed, accepted`);
console.log(`  ${count(({ accept }) => !accept)} not well-formed, refused`);
console.log(`  ${count(({ output }) => output)} canonical outputs match`);
process.exitCode = failed.length || !cases.length ? 1 : 0;
