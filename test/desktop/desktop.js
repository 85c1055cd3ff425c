import { execFile, spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

// Orca and Anthy need Debian's own Python, which a version manager may shadow.
const PATH = `/usr/bin${delimiter}${process.env.PATH ?? ''}`;

const STARTUP_MS = 60_000;
const SHUTDOWN_MS = 3_000;

function exists(path) {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of a program on PATH, or of a file. A missing one fails with its Debian package. */
export function need(name, debianPackage) {
  const path = PATH.split(delimiter)
    .map((folder) => resolve(folder, name))
    .find(exists);
  if (!path) throw new Error(`Found no ${name}. Install the Debian package ${debianPackage}.`);
  return path;
}

function signalGroup(child, signal) {
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/** An X server, a session bus and a window manager that share nothing with the user's own. */
export class Desktop {
  home = '';
  env = {};
  #services = [];

  async open() {
    need('xdotool', 'xdotool');
    need('xkbcomp', 'x11-xkb-utils');
    need('/usr/share/X11/xkb/rules/evdev', 'xkb-data');
    this.home = await mkdtemp(join(tmpdir(), 'maskwright-desktop-'));
    this.env = {
      PATH,
      HOME: this.home,
      XDG_RUNTIME_DIR: this.home,
      LANG: 'C.UTF-8',
      // Settings are then a plain file, and need no service.
      GSETTINGS_BACKEND: 'keyfile',
    };

    const screen = ['-screen', '0', '1024x768x24'];
    const server = this.start(need('Xvfb', 'xvfb'), ['-displayfd', '1', '-noreset', ...screen]);
    this.env.DISPLAY = `:${await this.until('a display', () => /^\d+$/m.exec(server.output))}`;

    const address = `unix:path=${join(this.home, 'bus')}`;
    const options = ['--session', '--nofork', '--print-address', `--address=${address}`];
    const bus = this.start(need('dbus-daemon', 'dbus'), options);
    await this.until('the session bus', () => bus.output.includes(address));
    this.env.DBUS_SESSION_BUS_ADDRESS = address;

    // Without a window manager, no window is ever active.
    this.start(need('openbox', 'openbox'), ['--sm-disable']);
    await this.until('the window manager', () => this.run('xdotool', 'get_num_desktops'));
  }

  /** Starts a program that lasts until `close`, in a process group that its children share. */
  start(program, options) {
    // The kernel ends it if the test runner is killed before `close`.
    const guarded = ['--pdeathsig', 'TERM', program, ...options];
    const child = spawn(need('setpriv', 'util-linux'), guarded, {
      env: this.env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const service = { program, child, output: '', hasEnded: false };
    service.ended = new Promise((done) => child.once('exit', done).once('error', done)).then(() => {
      service.hasEnded = true;
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (service.output += text));
    }
    this.#services.push(service);
    return service;
  }

  /** Runs a short command, and gives what it printed. */
  async run(program, ...options) {
    const settings = { env: this.env, timeout: STARTUP_MS };
    return (await promisify(execFile)(program, options, settings)).stdout.trim();
  }

  /** Writes a file under the desktop's home folder. */
  async write(relative, text) {
    const path = join(this.home, relative);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  }

  /** Asks until the answer is truthy. A service that has died ends the wait, with its last words. */
  async until(what, ask) {
    let cause;
    for (const end = Date.now() + STARTUP_MS; Date.now() < end; await sleep(50)) {
      const dead = this.#services.find((service) => service.hasEnded);
      if (dead) throw new Error(`${dead.program} ended while waiting for ${what}:\n${dead.output}`);
      try {
        const answer = await ask();
        if (answer) return answer;
      } catch (error) {
        cause = error;
      }
    }
    throw new Error(`Waited ${STARTUP_MS / 1000} s for ${what}.`, { cause });
  }

  async close() {
    for (const { child, ended } of this.#services.splice(0).reverse()) {
      if (!child.pid) continue;
      signalGroup(child, 'SIGTERM');
      await Promise.race([ended, sleep(SHUTDOWN_MS, undefined, { ref: false })]);
      signalGroup(child, 'SIGKILL');
      await ended;
    }
    if (this.home) await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
