import { execFile } from 'node:child_process';
import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };

const { devDependencies } = manifest;

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** The tests' own npm settings and NODE_ENV are not those of a user's shell. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)|npm_config_local|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Packages at the versions that this project is tested with. */
export const pinned = (...names: (keyof typeof devDependencies)[]) =>
  names.map((name) => `${name}@${devDependencies[name]}`);

/** A copy of a folder of `apps`, outside the checkout, so that only what it installs can be found. */
export async function createApp(name: string) {
  const folder = await mkdtemp(join(tmpdir(), `maskwright-${name}-`));
  await cp(new URL(`apps/${name}`, import.meta.url), folder, { recursive: true });
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');

  async function run(command: string, ...args: string[]) {
    try {
      return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout.trim();
    } catch (error) {
      throw new Error(`${error}\n${(error as { stdout: string }).stdout}`, { cause: error });
    }
  }
  const install = (...packages: string[]) =>
    run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);

  return {
    folder,
    run,
    install,
    /** Installs what `npm pack` makes of the last build. */
    async installPacked(...others: string[]) {
      const packed = await run('npm', 'pack', '--ignore-scripts', '--silent', CHECKOUT);
      await install(`./${packed.split('\n').at(-1)}`, ...others);
    },
    remove: () => rm(folder, { recursive: true, force: true }),
  };
}

export type App = Awaited<ReturnType<typeof createApp>>;
