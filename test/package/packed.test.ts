import { readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../bundle.js';
import { createApp, pinned, type App } from './scratch-app.js';
import { expectWorkingPage } from './use-page.js';

const connect = (driver: string, from: string, argument: string) => `
  import { Datastore } from 'maskwright/sql';
  import { ${driver} } from 'maskwright/sql/${from}';
  await new Datastore(${driver}(${argument})).connect();`;

describe('in plain Node, with no peer', () => {
  let app: App;
  beforeAll(async () => {
    app = await createApp('node');
    await app.installPacked();
  });
  afterAll(() => app?.remove());

  test('it installs alone', async () => {
    const installed = await readdir(join(app.folder, 'node_modules'));
    expect(installed.filter((name) => /^\w/.test(name))).toEqual(['maskwright']);
  });

  test('masks, rows, SQL text and XML work', async () => {
    expect(JSON.parse(await app.run('node', 'main.js'))).toEqual({
      plate: 'AB-12',
      totals: ['1234.5', '-12'],
      german: 'MM/JJ',
      csv: true,
      sql: 'id=?',
    });
  });

  test.each([
    ['react', `import 'maskwright';`],
    ['libphonenumber-js', `import 'maskwright/phone';`],
    [
      'papaparse',
      `import { readTable } from 'maskwright/files'; await readTable(new Blob(['a,b']));`,
    ],
    ['@electric-sql/pglite', connect('pglite', 'pglite', '')],
    // A socket folder of the app's own, which the missing driver never gets to look in.
    ['pg', connect('postgres', 'pg', 'process.cwd()')],
  ])('the lack of %s is named', async (peer, code) => {
    await writeFile(join(app.folder, 'peer.js'), code);
    await expect(app.run('node', 'peer.js')).rejects.toThrow(
      new RegExp(`Cannot find package '${peer}'|npm install ${peer}\\b`),
    );
  });

  // Both miss their targets (see docs/benchmarks.md). These ceilings keep them from growing.
  test.each([
    ['MaskedInput', 'maskwright', 25.5],
    ['ResultGrid', 'maskwright/grid', 77],
  ])('%s from %s stays under %d kB min+gzip', async (name, from, limit) => {
    const { code } = await bundle(
      join(app.folder, 'size.js'),
      `export { ${name} } from '${from}';`,
    );
    expect(code).toContain('beforeinput');
    expect(gzipSync(code, { level: 9 }).length / 1000).toBeLessThan(limit);
  });
});

describe.each([29, 30])('in a CommonJS app with Jest %d', (version) => {
  let app: App;
  beforeAll(async () => {
    app = await createApp('jest');
    await writeFile(join(app.folder, 'package.json'), '{ "private": true }');
    // Jest 29 looks for `.js` files only, which in the checkout would be modules.
    for (const name of ['kit', 'field']) {
      await rename(join(app.folder, `${name}.test.cjs`), join(app.folder, `${name}.test.js`));
    }
    await app.installPacked(
      `jest@${version}`,
      `jest-environment-jsdom@${version}`,
      'typescript@5',
      ...pinned(
        'react',
        'react-dom',
        '@types/react',
        'libphonenumber-js',
        '@testing-library/dom',
        '@testing-library/react',
        '@testing-library/user-event',
      ),
    );
  });
  afterAll(() => app?.remove());

  test('it loads and works under default settings', async () => {
    const result = await app.run('npx', '--no', '--', 'jest', '--json');
    expect(JSON.parse(result)).toMatchObject({ success: true, numPassedTestSuites: 2 });
  });

  test(`its types resolve under ${version === 29 ? 'node10' : 'node16'}`, async () => {
    const [module, resolution] = version === 29 ? ['commonjs', 'node10'] : ['node16', 'node16'];
    const flags = `--noEmit --strict --target es2020 --types react --module ${module} --moduleResolution ${resolution}`;
    expect(await app.run('npx', '--no', '--', 'tsc', ...flags.split(' '), 'typed.ts')).toBe('');
  });
});

describe('in a Vite app, with React as the only peer', () => {
  let app: App;
  beforeAll(async () => {
    app = await createApp('vite');
    await app.installPacked(
      ...pinned('react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite'),
    );
  });
  afterAll(() => app?.remove());

  test('the types check, without those of Node', async () => {
    expect(await app.run('npx', '--no', '--', 'tsc')).toBe('');
  });

  test('the build has no Node module, and works in a browser', async () => {
    await app.run('npx', '--no', '--', 'vite', 'build');
    const assets = join(app.folder, 'dist/assets');
    for (const file of await readdir(assets)) {
      expect(await readFile(join(assets, file), 'utf8')).not.toContain('vite-browser-external');
    }
    await expectWorkingPage(join(app.folder, 'dist'));
  });
});
