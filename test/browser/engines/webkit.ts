import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { vi } from 'vitest';
import type { Driver } from './driver.js';
import { browserEnv, requireProgram } from './launch.js';

const KEY_CODES: Record<string, string> = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue007',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  F2: '\ue032',
};

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK under a virtual display, spoken to in plain WebDriver. */
export async function driveWebKit(): Promise<Driver> {
  const port = await findFreePort();
  const server = spawn(
    requireProgram('XVFB_RUN_PATH', ['xvfb-run']),
    [
      '-a',
      requireProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']),
      '--host=127.0.0.1',
      `--port=${port}`,
    ],
    { env: browserEnv, stdio: 'ignore', detached: true },
  );
  const stop = () => void (server.pid && process.kill(-server.pid));

  async function send(path: string, body?: object, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => send('/status', undefined, 'GET'), { timeout: 30_000, interval: 200 });
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const act = (source: object) => send(`${session}/actions`, { actions: [source] });
  const keyAction = (type: string) => (key: string) => ({ type, value: KEY_CODES[key] ?? key });
  const mouse: Driver['mouse'] = (steps) =>
    act({
      type: 'pointer',
      id: 'mouse',
      actions: steps.map((step) =>
        typeof step === 'string'
          ? { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }
          : { type: 'pointerMove', x: step[0], y: step[1] },
      ),
    });

  return {
    open: (url) => send(`${session}/url`, { url }),
    run: (expression) =>
      send(`${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
    press: (chords) =>
      act({
        type: 'key',
        id: 'keyboard',
        actions: chords.flatMap((chord) => [
          // WebDriver has no key repeat; a held key is pressed anew.
          ...chord.flatMap((key, at) => [
            ...(chord[at - 1] === key ? [keyAction('keyUp')(key)] : []),
            keyAction('keyDown')(key),
          ]),
          ...[...new Set(chord.toReversed())].map(keyAction('keyUp')),
        ]),
      }),
    click: (x, y) => mouse([[x, y], 'down', 'up']),
    doubleClick: (x, y) => mouse([[x, y], 'down', 'up', 'down', 'up']),
    mouse,
    // It takes a delta as relative to the last one of the same source.
    wheel: (x, y, deltaY) =>
      act({
        type: 'wheel',
        id: randomUUID(),
        actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY }],
      }),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}
