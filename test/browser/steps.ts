import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { fromScreen, toScreen } from '../screen.js';
import type { Driver } from './engines/driver.js';

export type Step = (driver: Driver) => Promise<unknown>;

const json = JSON.stringify;

/** Runs statements in the page, with `input` and `find` in scope. */
export const script =
  (code: string): Step =>
  (driver) =>
    driver.run(`(({ input, find }) => { ${code} })(harness)`);

const evaluate = (driver: Driver, expression: string) => script(`return ${expression}`)(driver);

/** Types the characters; `{Control+z}` is a chord, and `{5+5+5}` a held key. */
export const keys =
  (text: string): Step =>
  (driver) =>
    driver.press(
      Array.from(text.matchAll(/\{(.+?)\}|./gu), ([key, chord]) => chord?.split('+') ?? [key]),
    );

/** Sets the selection, after checking that the input shows this text. */
export const select =
  (screen: string): Step =>
  async (driver) => {
    const { text, start, end } = fromScreen(screen);
    await holds('input.value', text)(driver);
    await script(`input.setSelectionRange(${start}, ${end})`)(driver);
  };

export const focus = (selector: string) => script(`harness.focus(${json(selector)})`);

export const click =
  (selector: string, how: 'click' | 'doubleClick' = 'click'): Step =>
  async (driver) => {
    const box = await evaluate(driver, `find(${json(selector)}).getBoundingClientRect().toJSON()`);
    const { x, y, width, height } = box as DOMRect;
    await driver[how](Math.round(x + width / 2), Math.round(y + height / 2));
  };

export const leave = click('#elsewhere');

export const wait =
  (milliseconds: number): Step =>
  () =>
    sleep(milliseconds);

/** A second click, too late to make a double click. */
export const clickAgain =
  (selector: string): Step =>
  async (driver) => {
    await sleep(700);
    await click(selector)(driver);
  };

/** Puts text on the real clipboard, by copying it from a helper. Focus returns to the input. */
export const copy =
  (text: string): Step =>
  async (driver) => {
    await script(`
      const helper = find('#clipboard');
      helper.value = ${json(text)};
      helper.focus();
      helper.select();`)(driver);
    await keys('{Control+c}')(driver);
    await script(`
      input.focus();
      input.setSelectionRange(input.value.length, input.value.length);
      harness.log.length = 0;`)(driver);
  };

export const paste = keys('{Control+v}');

/** Sets the value and fires the events the way autofill and password managers do. */
export const autofill = (text: string) =>
  script(`
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, ${json(text)});
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));`);

const devtools =
  (method: string, params: object): Step =>
  (driver) =>
    driver.devtools?.(method, params) ?? Promise.reject(new Error('This step needs Chromium.'));

/** Shows unfinished IME text; `over` is a range of the field that the keyboard takes back up. */
export const compose = (text: string, over?: [number, number]) =>
  devtools('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
    ...(over && { replacementStart: over[0], replacementEnd: over[1] }),
  });

export const commit = (text: string) => devtools('Input.insertText', { text });

/** Runs an editing command as the browser's menu does. */
export const menu = (command: string) =>
  devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [command] });

const pointAt = (driver: Driver, index: number) =>
  driver.run<{ x: number; y: number }>(`harness.pointAt(${index})`);

/** Drops text from another program before character `index`. */
export const drop =
  (text: string, index: number): Step =>
  async (driver) => {
    const point = await pointAt(driver, index);
    const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devtools('Input.dispatchDragEvent', { type, data, ...point })(driver);
    }
  };

/** Drags the selection, gripped at character `from`, to character `to`. */
export const drag =
  (from: number, to: number): Step =>
  async (driver) => {
    const mouse = async (type: string, index: number) => {
      const point = await pointAt(driver, index);
      await devtools('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...point })(
        driver,
      );
      await sleep(200);
    };
    await mouse('mousePressed', from);
    for (const index of [from + 1, to, to]) await mouse('mouseMoved', index);
    await mouse('mouseReleased', to);
  };

/** Waits until the expression has this value. */
export const holds =
  (expression: string, expected: unknown): Step =>
  (driver) =>
    expect.poll(() => evaluate(driver, expression), { timeout: 4000 }).toEqual(expected);

async function readScreen(driver: Driver) {
  const state = '{ text: input.value, start: input.selectionStart, end: input.selectionEnd }';
  return toScreen((await evaluate(driver, state)) as Parameters<typeof toScreen>[0]);
}

/** Checks text and caret at once, with no time to settle. */
export const shows =
  (screen: string): Step =>
  async (driver) =>
    expect(await readScreen(driver)).toBe(screen);

export const settlesAt =
  (screen: string): Step =>
  (driver) =>
    expect.poll(() => readScreen(driver), { timeout: 4000 }).toBe(screen);

export const value = (text: string) => holds('input.value', text);

export const output = (text: string) => holds(`find('output').textContent`, text);

/** Checks all that the app has heard since the last check. */
export const heard =
  (...entries: string[]): Step =>
  async (driver) => {
    await holds('harness.log', entries)(driver);
    await forget(driver);
  };

export const forget = script('harness.log.length = 0');
