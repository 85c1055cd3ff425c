import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { need } from './desktop.js';

// Orca runs this file as it starts. Its log would otherwise arrive in blocks.
const CUSTOMIZATIONS = `
import orca.debug
orca.debug.debugFile.reconfigure(line_buffering=True)
`;

/** Starts Orca with its default settings. `speech` lists all that it has said. */
export async function startOrca(desktop) {
  const orca = need('orca', 'orca');
  need('pgrep', 'procps');
  // Orca logs each utterance, so it needs no synthesizer, which would outlive it as a daemon.
  Object.assign(desktop.env, {
    SPEECHD_CMD: need('false', 'coreutils'),
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  });

  // The session bus starts this on demand.
  need('/usr/libexec/at-spi-bus-launcher', 'at-spi2-core');

  const log = join(desktop.home, 'orca.log');
  await desktop.write('.local/share/orca/orca-customizations.py', CUSTOMIZATIONS);
  desktop.start(orca, ['--disable', 'braille', '--debug-file', log]);

  const speech = () =>
    Array.from(
      readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{.*|None)?$/gm),
      ([, words]) => words.trim(),
    );
  await desktop.until('Orca', () => speech().includes('Screen reader on.'));
  return { speech };
}
