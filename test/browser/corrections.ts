import { expect } from 'vitest';
import corrected from './corrections.json';
import type { Scenario } from './scenarios.js';
import { click, clickAgain, compose, copy, keys, paste, script, wait, type Step } from './steps.js';

const json = JSON.stringify;

/** Edits with the events of a phone's keypad, which names no key. */
const soft = (text: string) =>
  script(`
    for (const key of ${json(text)}) {
      const init = key === '⌫' ? { inputType: 'deleteContentBackward' } : { inputType: 'insertText', data: key };
      const send = (type) => input.dispatchEvent(new InputEvent(type, { ...init, bubbles: true }));
      send('beforeinput');
      const [start, end] = [input.selectionStart - (key === '⌫'), input.selectionEnd];
      if (start < 0) continue;
      input.setRangeText(init.data ?? '', start, end, 'end');
      send('input');
    }`);

/** Only Chromium can be made to compose. The others get the events of a composition. */
const actOutComposition = (text: string) =>
  script(`
    const init = { inputType: 'insertCompositionText', data: ${json(text)}, isComposing: true, bubbles: true };
    input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    input.dispatchEvent(new InputEvent('beforeinput', init));
    input.setRangeText(init.data, input.selectionStart, input.selectionEnd, 'end');
    input.dispatchEvent(new InputEvent('input', init));`);

/** WebKit's driver presses a held key anew, so there the repeats are acted out. */
const actOutRepeats = script(`
  for (let times = 0; times < 3; times++) {
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true }));
    find('[type=submit]').click();
  }`);

const SAVE = '[type=submit]';

export function corrections(engine: string): Record<string, Scenario[]> {
  const steps: Record<string, (...args) => Step[]> = {
    type: (text) => [keys(text)],
    press: (key, times = 1) => [keys(`{${key}}`.repeat(times))],
    // Copying takes the focus, so the text is on the clipboard from the start.
    paste: () => [paste],
    select: (start, end) => [script(`input.setSelectionRange(${start}, ${end})`)],
    soft: (text) => [soft(text)],
    compose: (text) => [engine === 'chromium' ? compose(text) : actOutComposition(text)],
    mask: (source) => [script(`setMask(${json(source)})`), wait(50)],
  };
  const submits: Record<string, Step[]> = {
    once: [click(SAVE)],
    double: [click(SAVE, 'doubleClick')],
    twice: [click(SAVE), clickAgain(SAVE)],
    heldEnter:
      engine === 'webkit' ? [keys('{Enter}'), actOutRepeats] : [keys('{Enter+Enter+Enter}')],
    script: [script('input.form.requestSubmit()')],
  };

  const scenarios = corrected.cases.map((each): Scenario => {
    const { mask: source, from, parent, meant, must, submit = 'once' } = each;
    const [, pasted] = each.steps.find(([name]) => name === 'paste') ?? [];
    return [
      json(each),
      { fixture: 'order', source, from, parent },
      ...(pasted ? [copy(pasted)] : []),
      ...each.steps.flatMap(([name, ...args]) => steps[name](...args)),
      ...submits[submit],
      wait(50),
      async (driver) => {
        const readSent = () => driver.run<string[]>('sent');
        if (must) await expect.poll(readSent).toEqual([meant]);
        else expect((await readSent()).filter((raw) => raw !== meant)).toEqual([]);
      },
    ];
  });
  return { corrections: scenarios };
}
