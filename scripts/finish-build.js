import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/* Gives the CommonJS half of `dist` its types. Under its own package.json, the same files mean CommonJS. */

const [ESM, CJS] = ['dist', 'dist/cjs'];

// TypeScript asks for the types of a style sheet too, when that is imported.
writeFileSync(join(ESM, 'styles.d.ts'), 'export {};\n');

for (const file of readdirSync(ESM, { recursive: true })) {
  if (!file.endsWith('.d.ts') || file.startsWith('cjs')) continue;
  mkdirSync(dirname(join(CJS, file)), { recursive: true });
  copyFileSync(join(ESM, file), join(CJS, file));
}
for (const file of readdirSync(CJS).filter((name) => name.endsWith('.css'))) {
  rmSync(join(CJS, file));
}
writeFileSync(join(CJS, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
