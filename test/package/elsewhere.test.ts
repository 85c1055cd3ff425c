import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CHECKOUT, createApp, pinned } from './scratch-app.js';
import { expectWorkingPage } from './use-page.js';

test('a Next.js build calls masks in a server component, and hydrates the inputs', async () => {
  const app = await createApp('next');
  onTestFinished(app.remove);
  await app.installPacked('next@16', ...pinned('react', 'react-dom'));
  await writeFile(join(app.folder, 'next.config.js'), `export default { output: 'export' };`);
  await app.run('npx', '--no', '--', 'next', 'build');

  const html = await readFile(join(app.folder, 'out/index.html'), 'utf8');
  expect(html).toContain('<output>AB-12</output><time>2019-11-05</time>');
  expect(html).toContain('value="(415) 555-0132"');
  await expectWorkingPage(join(app.folder, 'out'));
});

test('the last commit installs from its git URL', async () => {
  const app = await createApp('node');
  onTestFinished(app.remove);
  await app.install(`git+${pathToFileURL(CHECKOUT)}`);
  expect(JSON.parse(await app.run('node', 'main.js'))).toMatchObject({ plate: 'AB-12' });
});
