import process from 'node:process';
import puppeteer from 'puppeteer-core';
import { need } from './desktop.js';

const OPTIONS = {
  chromium: () => ({
    executablePath: need(process.env.CHROMIUM_PATH || 'chromium', 'chromium'),
    args: [
      // The ibus module is the one for GTK 3.
      '--gtk-version=3',
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    ],
  }),
  firefox: () => ({
    browser: 'firefox',
    executablePath: need(process.env.FIREFOX_PATH || 'firefox-esr', 'firefox-esr'),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      // In its test mode, Firefox tells neither the input method nor Orca of the focus.
      'focusmanager.testmode': false,
    },
  }),
};

export const BROWSERS = Object.keys(OPTIONS);

/** A browser with a window on the desktop. */
export function launchHeaded(name, desktop) {
  return puppeteer.launch({
    ...OPTIONS[name](),
    headless: false,
    defaultViewport: null,
    env: desktop.env,
    timeout: 60_000,
  });
}
