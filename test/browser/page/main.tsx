import { phoneMask } from 'maskwright/phone';
import * as presets from 'maskwright/presets';
import 'maskwright/styles.css';
import { StrictMode, type ComponentType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as recipes from '../../../stories/own-masks/recipes.js';
import { KINDS } from '../../typists/kinds.js';
import { fixtures, listeners, log } from './fixtures.js';

const PRESETS = {
  ...presets,
  phoneMask,
  recipe: (name: string) => recipes[name],
  kind: (name: string) => KINDS[name].mask,
};

export interface Setup {
  fixture?: keyof typeof fixtures;
  /** `'server'` leaves static HTML until `hydrate` is called. */
  host?: 'shadow root' | 'server' | 'right to left';
  /** A ready mask and its options, since a setup travels as JSON. */
  preset?: [keyof typeof PRESETS, (object | string)?];
  [prop: string]: unknown;
}

const errors: string[] = [];
console.error = (...parts) => errors.push(parts.join(' '));
addEventListener('error', ({ message }) => errors.push(message));

let root: Root | undefined;
let container: HTMLElement;
let app: ReactNode;

const harness = {
  log,
  errors,
  input: undefined as HTMLInputElement | undefined,

  mount({ fixture = 'input', host, preset, ...props }: Setup) {
    if (preset) props.mask = PRESETS[preset[0]](preset[1]);
    root?.unmount();
    const outer = document.createElement('div');
    container = document.createElement('div');
    (host === 'shadow root' ? outer.attachShadow({ mode: 'open' }) : outer).append(container);
    if (host === 'right to left') outer.dir = 'rtl';
    document.getElementById('stage')?.replaceChildren(outer);

    const Fixture = fixtures[fixture] as ComponentType;
    app = (
      <StrictMode>
        <Fixture {...listeners} {...props} />
      </StrictMode>
    );
    root = host === 'server' ? undefined : createRoot(container);
    if (root) flushSync(() => root?.render(app));
    else container.innerHTML = renderToString(app);

    log.length = errors.length = 0;
    container.addEventListener('change', () => log.push('change'));
    harness.focus('input');
  },

  hydrate() {
    flushSync(() => (root = hydrateRoot(container, app)));
  },

  find: (selector: string) => container.querySelector(selector) ?? document.querySelector(selector),

  focus(selector: string) {
    const input = harness.find(selector) as HTMLInputElement;
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
    harness.input = input;
  },

  /** Where the input draws the gap before character `index`, near enough to click there. */
  pointAt(index: number) {
    const input = harness.input as HTMLInputElement;
    const { fontSize, fontFamily, paddingLeft } = getComputedStyle(input);
    const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
    context.font = `${fontSize} ${fontFamily}`;
    const { x, y, height } = input.getBoundingClientRect();
    const offset = context.measureText(input.value.slice(0, index)).width;
    return { x: x + input.clientLeft + parseFloat(paddingLeft) + offset, y: y + height / 2 };
  },
};

Object.assign(window, { harness });
