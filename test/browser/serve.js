import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';

/** Serves a folder on a free loopback port. */
export async function serveFolder(outDir) {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Builds the page in `config.root` into a scratch folder, and serves that. */
export async function servePage(config) {
  const outDir = await mkdtemp(join(tmpdir(), 'maskwright-'));
  await build({
    configFile: false,
    logLevel: 'error',
    ...config,
    build: { ...config.build, outDir, emptyOutDir: true },
  });
  const { url, close } = await serveFolder(outDir);
  return { url, close: () => close().finally(() => rm(outDir, { recursive: true })) };
}
