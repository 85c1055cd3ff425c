import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Import path to source file. Tests and stories import the public paths, as users do. */
const entries = {
  'maskwright/mask': path('src/mask/index.ts'),
  'maskwright/presets': path('src/presets/index.ts'),
  'maskwright/phone': path('src/presets/phone/phone.ts'),
  ...Object.fromEntries(
    ['de', 'en', 'es', 'fr', 'ja', 'pt'].map((tag) => [
      `maskwright/locales/${tag}`,
      path(`src/locales/${tag}.ts`),
    ]),
  ),
  'maskwright/forms': path('src/forms/index.ts'),
  'maskwright/rows': path('src/rows/index.ts'),
  'maskwright/records': path('src/records/index.ts'),
  'maskwright/http': path('src/http/index.ts'),
  'maskwright/files': path('src/files/index.ts'),
  'maskwright/import': path('src/import/index.ts'),
  'maskwright/grid': path('src/grid/index.ts'),
  'maskwright/sql/pglite': path('src/sql/pglite.ts'),
  'maskwright/sql/pg': path('src/sql/pg.ts'),
  'maskwright/sql': path('src/sql/index.ts'),
  'maskwright/xml': path('src/xml/index.ts'),
  'maskwright/styles.css': path('src/styles.css'),
  'maskwright/styles.layer.css': path('src/styles.layer.css'),
  maskwright: path('src/input/index.ts'),
};

/** It takes a minute, so it has a command of its own. */
const VERDICT = 'test/grid/one-verdict.test.tsx';

/** One file per module keeps `'use client'`, and lets bundlers drop what is not imported. */
const byModule = { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' };

export default defineConfig({
  plugins: [react()],
  resolve: { alias: entries },
  build: {
    target: 'es2022',
    minify: false,
    cssCodeSplit: true,
    lib: { entry: Object.values(entries) },
    rolldownOptions: {
      external: /^(react|libphonenumber-js|papaparse|pg|@electric-sql\/pglite)($|\/)/,
      output: [
        { ...byModule, format: 'es' },
        // Jest has no `import()` unless it is asked to.
        { ...byModule, format: 'cjs', dir: 'dist/cjs', dynamicImportInCjs: false },
      ],
    },
  },
  test: {
    testTimeout: 30_000,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'engine',
          // These mock no module, and loading the source anew for each file takes a while.
          isolate: false,
          include: [
            'test/{mask,editor,presets,locales,rows,records,grid,files,xml,public}/*.test.ts',
          ],
        },
      },
      {
        extends: true,
        test: { name: 'sql', include: ['test/{sql,http}/*.test.ts'], hookTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'server', include: ['test/server/*.test.ts'], hookTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'large', include: ['test/large/*.test.ts'], testTimeout: 120_000 },
      },
      {
        extends: true,
        test: {
          name: 'components',
          isolate: false,
          exclude: [VERDICT],
          include: ['test/{input,presets,locales,grid,import}/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/input/setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'verdict',
          include: [VERDICT],
          environment: 'jsdom',
          setupFiles: ['test/input/setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'typists',
          include: ['test/editor/typists.test.ts'],
          env: { ENTRIES: '100000' },
        },
      },
      {
        extends: true,
        test: {
          name: 'libraries',
          include: ['test/libraries/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/input/setup.ts'],
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['test/browser/*.test.ts'], hookTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'stories', include: ['test/stories/*.test.ts'], hookTimeout: 120_000 },
      },
      {
        extends: true,
        test: {
          name: 'desktop',
          include: ['test/desktop/*.test.ts'],
          // ibus and Orca are processes of their own, which fall behind on a busy machine.
          retry: 1,
          fileParallelism: false,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          fileParallelism: false,
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
