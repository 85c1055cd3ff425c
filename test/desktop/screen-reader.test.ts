import { describe, expect, test, vi } from 'vitest';
import { BROWSERS } from './browsers.js';
import { startOrca } from './orca.js';
import { PATIENCE, withPage, withSeat } from './seat.js';

const url = withPage();

const refusal = (key: string) => `“${key}” is not allowed here. Use another character.`;
const INCOMPLETE = 'The value is incomplete. Enter 7 more digits.';
const NO_ROOM = 'There is no room for “9”. Shorten the value.';

describe.each(BROWSERS)('%s', { timeout: 60_000 }, (browser) => {
  let orca: Awaited<ReturnType<typeof startOrca>>;
  const { mount, press, shows, type } = withSeat(browser, url, async (desktop) => {
    orca = await startOrca(desktop);
  });

  /** Waits until Orca has said each phrase in answer to `action`, and gives all that it said. */
  async function hear(action: () => Promise<unknown>, ...phrases: string[]) {
    const before = orca.speech().length;
    await action();
    return vi.waitFor(() => {
      const said = orca.speech().slice(before).join('\n');
      for (const phrase of phrases) expect(said).toContain(phrase);
      return said;
    }, PATIENCE);
  }

  async function enter(field: Parameters<typeof mount>[0], ...phrases: string[]) {
    await hear(() => mount(field), 'Start entry');
    return hear(() => press('Tab'), ...phrases);
  }

  const leave = (...phrases: string[]) => hear(() => press('Tab'), 'Send push button', ...phrases);
  const goBack = (...phrases: string[]) => hear(() => press('shift+Tab'), ...phrases);

  test('a field is read with its label and description, and without its guide', async () => {
    const said = await enter('phone', 'Phone entry', 'With the area code');
    expect(said).not.toMatch(/_|underline|Format|invalid/);
  });

  test.each([
    ['britishDate', 'Format: DD/MM/YYYY'],
    ['japaneseDate', 'Format: YYYY/MM/DD'],
  ] as const)('%s tells its order', async (field, order) => {
    await enter(field, 'Birthday entry', order);
  });

  // Orca drops a live text that equals the last one, so each test refuses a key of its own.
  test('a refused key is spoken', async () => {
    await enter('phone', 'Phone entry');
    await hear(() => type('w'), refusal('w'));
    await shows({ text: '' });
  });

  test('the same key is spoken each time that it is refused', async () => {
    await enter('phone', 'Phone entry');
    for (let times = 0; times < 3; times++) await hear(() => type('x'), refusal('x'));
  });

  test('the same key is spoken again after a key that fits', async () => {
    await enter('phone', 'Phone entry');
    await hear(() => type('y'), refusal('y'));
    await type('4');
    await shows({ raw: '4', feedback: '' });
    await hear(() => type('y'), refusal('y'));
  });

  test('the same key is spoken again in another field', async () => {
    await enter('phoneAndZip', 'Phone entry');
    await hear(() => type('z'), refusal('z'));
    await hear(() => press('Tab'), 'ZIP code entry');
    await hear(() => type('z'), refusal('z'));
  });

  test('an error is spoken on leaving the field, and again on coming back', async () => {
    await enter('phone', 'Phone entry');
    await type('415');
    await shows({ raw: '415', feedback: '' });
    await leave(INCOMPLETE);
    await goBack('Phone entry (415', 'invalid entry', INCOMPLETE);
  });

  test('a doubt is spoken on leaving the field', async () => {
    await enter('zip', 'ZIP code entry');
    await hear(() => type('941079'), NO_ROOM);
    await leave('“9” was left out. Check the value.');
    await shows({ raw: '94107' });
  });

  test('coming back to a doubt passes its button, and does not bring up the old refusal', async () => {
    await enter('zip', 'ZIP code entry');
    await hear(() => type('941079'), NO_ROOM);
    await leave('“9” was left out');
    await goBack('Keep push button');
    const said = await goBack('ZIP code entry 94107');
    await shows({ focus: 'field', feedback: expect.stringContaining('“9” was left out') });
    expect(said).not.toContain(NO_ROOM);
  });

  const times = (said: string, phrase: string) => said.split(phrase).length - 1;

  test('each cell of a grid is read with its value, editable or not', async () => {
    // In Firefox, Orca 43 finds no heading for a cell that has a row index and a column index.
    const headed = (heading: string) => (browser === 'firefox' ? [] : [heading]);
    await enter('grid', 'Cobalt');
    await hear(() => press('Down'), 'Alder');
    await hear(() => press('Right'), ...headed('Count'), '9');
    await hear(() => press('Right'), ...headed('Active'), 'No');
    await hear(() => press('space'), 'Yes');
    await hear(() => press('Right', 'Return'), 'State', 'Open');
    await hear(() => press('Down'), 'Overdue');
    await hear(() => press('Tab', 'End'), ...headed('Number'), '2');
    await hear(() => type('x'), 'This cell is read-only.');
  });

  test('a refusal in a grid is read once', async () => {
    await enter('grid', 'Cobalt');
    await hear(() => press('Right', 'x'), 'Count entry');
    const said = await hear(async () => {
      await hear(() => press('Return'), 'Enter a number.');
      await hear(() => press('Escape', 'Left'), 'Cobalt');
    });
    expect(times(said, 'Enter a number.')).toBe(1);
  });

  test('a code is one labelled input, whose boxes are not read', async () => {
    await enter('code', 'Security code entry 493817');
    await leave('Browse mode');
    // Reading upwards from the button passes every line of the field.
    let said = '';
    while (!said.includes('Security code')) said += await hear(() => press('Up'), '.');
    expect(said).toContain('Security code entry 493817');
    expect(said.match(/\d/g)?.join('')).toBe('493817');
  });
});
