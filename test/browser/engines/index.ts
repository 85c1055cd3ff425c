import type { Driver } from './driver.js';
import { launchChromium, launchFirefox } from './launch.js';
import { drivePuppeteer } from './puppeteer.js';
import { driveWebKit } from './webkit.js';

const ENGINES: Record<string, (scale?: number) => Promise<Driver>> = {
  chromium: async (scale) => drivePuppeteer(await launchChromium(scale), true),
  firefox: async () => drivePuppeteer(await launchFirefox(), false),
  webkit: driveWebKit,
};

export const wantedEngines = (process.env.BROWSERS ?? 'chromium').split(',');

/** Only Chromium takes a device `scale`. */
export function startEngine(engine: string, scale?: number): Promise<Driver> {
  const start = ENGINES[engine];
  if (!start) throw new Error(`BROWSERS takes ${Object.keys(ENGINES).join()}, not "${engine}".`);
  return start(scale);
}
