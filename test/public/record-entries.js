/*
 * Records how the second release ends entries that have no correction, into `entries-2.txt`.
 * `node test/public/record-entries.js 5000` records that many for each kind of mask.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';
import { URL } from 'node:url';
import { createServer, loadConfigFromFile } from 'vite';
import { createDice, slip } from '../typists/typists.js';

const RELEASE = '7c469c3';
const EACH = Number(process.argv[2] ?? 100);

const folder = resolve(`.release-${RELEASE}`);
mkdirSync(folder, { recursive: true });
execFileSync('tar', ['-x', '-C', folder], {
  input: execFileSync('git', ['archive', RELEASE, 'src'], { maxBuffer: Infinity }),
});
const { config } = await loadConfigFromFile({ command: 'serve', mode: 'test' });
const alias = Object.fromEntries(
  Object.entries(config.resolve.alias).map(([path, file]) => [
    path,
    file.replace(resolve(), folder),
  ]),
);
const vite = await createServer({
  configFile: false,
  resolve: { alias },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});

try {
  const { KINDS } = await vite.ssrLoadModule('/test/typists/kinds.ts');
  const { enter } = await vite.ssrLoadModule(`${folder}/src/mask/edit/enter.ts`);
  const { describe, finish, isKept } = await vite.ssrLoadModule(
    `${folder}/src/input/state/present.ts`,
  );

  /** Enters each part as that release's field does, and leaves. */
  const outcomeOf = (mask, from, parts) => {
    let state = from;
    for (const text of parts) {
      const { issue } = describe(mask, state.text);
      const options = { isKept: isKept(mask, state.text, issue), isTyped: parts.length > 1 };
      state = { ...enter(mask, state, { type: 'insert', text }, options), refused: undefined };
    }
    const text = finish(mask, state.text);
    return [text, describe(mask, text).valid ? (state.doubt ? 'doubt' : 'valid') : 'invalid'];
  };

  const dice = createDice(2024);
  const lines = Object.entries(KINDS).flatMap(([name, { mask, intend }]) =>
    Array.from({ length: EACH }, () => {
      const text = dice.below(3) ? '' : mask.fixup(mask.fromValue(intend(dice).meant));
      const start = dice.below(2) && dice.below(text.length + 1);
      const end = dice.below(2) ? text.length : dice.between(start, text.length);
      const whole = intend(dice).keys;
      const keys =
        (dice.below(3) ? slip(dice, whole).typed : whole).slice(
          start < end && !start ? 0 : text && dice.below(whole.length),
        ) || '1';
      const way = dice.below(5) && keys.length > 1 ? 'type' : 'paste';
      const outcome = outcomeOf(mask, { text, start, end }, way === 'type' ? [...keys] : [keys]);
      return [name, text, start, end, way, keys, ...outcome].join('\t');
    }),
  );
  writeFileSync(new URL('entries-2.txt', import.meta.url), `${lines.join('\n')}\n`);
} finally {
  await vite.close();
  rmSync(folder, { recursive: true });
}
