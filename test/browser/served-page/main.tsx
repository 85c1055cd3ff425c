import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { form } from './form.js';

function hydrate() {
  flushSync(() => hydrateRoot(document.getElementById('root'), form));
  Object.assign(window, { isHydrated: true });
}

// These keep Chromium and Firefox from reviving the page whole, with its scripts.
addEventListener('unload', () => undefined);
void navigator.locks.request('page', { mode: 'shared' }, () => new Promise(() => undefined));

if (location.search === '?late') setTimeout(hydrate, 300);
else hydrate();
