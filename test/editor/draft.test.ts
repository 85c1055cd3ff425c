import { chooseMask, compileMask, type Mask } from 'maskwright/mask';
import { phoneMask } from 'maskwright/phone';
import {
  cardMask,
  dateMask,
  dateTimeMask,
  ibanMask,
  numberMask,
  timeMask,
} from 'maskwright/presets';
import { describe, expect, test } from 'vitest';
import { changeMask } from '../../src/editor/change-mask.js';
import { fromScreen } from '../screen.js';
import { createField } from './field.js';

const phone = compileMask('(DDD) DDD-DDDD');
const zip = compileMask(['DDDDD', 'DDDDD-DDDD']);
const usd = numberMask({ currency: 'USD' });
const till = numberMask({ currency: 'USD', entry: 'cents' });
const german = (decimals: number) => numberMask({ locale: 'de', decimals });
const [us, gb] = [dateMask(), dateMask({ locale: 'en-GB' })];

const KEYS = { '⌫': 'Backspace', '⌦': 'Delete', '⇥': 'Return visit', '⇤': { select: [0, 0] } };

/** `⌫` is Backspace, `⌦` Delete, `⇤` Home, `←` the arrow, `⇥` leaves, and `«text»` is a paste. */
function enter(mask: Mask, screen: string, keys: string) {
  const field = createField(mask, fromScreen(screen));
  for (const [key, paste] of keys.matchAll(/«(.*?)»|./g)) {
    const left = field.state.entry.start - 1;
    field.take(key === '←' ? { select: [left, left] } : paste ? { paste } : (KEYS[key] ?? key));
  }
  return field;
}

/** Each row ends as its last screen, where `!` is invalid and `?` in doubt. */
function entering(rows: [Mask, string, string, string][]) {
  for (const [mask, screen, keys, outcome] of rows) {
    test(`${screen} + ${keys} → ${outcome}`, () => {
      expect(String(enter(mask, screen, keys))).toBe(outcome);
    });
  }
}

describe('Backspace takes back the last key, whatever it did', () => {
  entering([
    [usd, '|', '58.444⌫', '$58.44|'],
    [usd, '|', '1,234⌫', '$1.23|'],
    [usd, '$‹12›.50', 'w⌫', '$|.50'],
    [usd, '$‹12›.50', 'ww⌫⌫9', '$9|.50'],
    [till, '|', '12.⌫5', '$1.25|'],
    [us, '|', '4⌫', '| !'],
    [us, '|', '1/⌫2/', '12/| !'],
    [timeMask({ hour12: true }), '|', '930a⌫p', '09:30 PM|'],
    [dateTimeMask(), '|', '3/1/2024 9⌫⌫⌫5 10:15', '03/01/2025, 10:15|'],
    [phone, '|', '14155550132⌫⌫42', '(415) 555-0142|'],
  ]);
});

describe('with the keys used up, or the caret placed, it works on the screen', () => {
  entering([
    [phone, '(415) |555', '9⌫⌫', '(41|5) 55 !'],
    [usd, '|', '12w⇥⌫', '$12.0|'],
    [usd, '$12.|50', '⌫', '$12|.50 ?'],
    [usd, '$12.|50', '⌫⌫3', '$13|.50'],
    [usd, '$10.29|', '5←⌫', '$10.|9 ?5'],
    [usd, '$12‹.›50', '9', '$129|.50 ?'],
  ]);
});

describe('Delete takes the next character of the draft', () => {
  entering([
    [us, '12/2|0/2026', '8⌦', '12/28|/2026'],
    [us, '12/2|0/2026', '8/3⌦⌦⌦', '12/28/3|026'],
    [usd, '$|1,234', '56⌦⌦⌦', '$5,6|34'],
    [phone, '(4|15) 555-0132', '98⌦⌦', '(498|) 555-0132'],
    [phone, '(4|15) 555-0132', '98⌦', '(49|5) 555-0132 ?8'],
    [phone, '‹(415›', 'x⌦', '| !'],
  ]);
});

describe('a paste that was kept is mended as plain text', () => {
  entering([
    [phone, '|', '«415 555 0132 or 415 555 0199»⌫⌫', '415 555 0132 or 415 555 01| !'],
    [phone, '|', '«415 555 0132 or 415 555 0199»⌫⌫⇥', '(415) 555-0132|'],
    [phone, '|', `«+44 (0) 415 555 0132»⇤${'⌦'.repeat(8)}`, '|(415) 555-0132'],
    [usd, '|', '«12,345k»⌫⌫6', '$12,346|'],
    [till, '|', '«5k»⌫⌫125', '$1.25|'],
  ]);
});

describe('a mistyped part of the value is no label and no extension', () => {
  entering([
    [zip, '|', '26139-59e8', '26139-598| !'],
    [zip, '|', '26139-e598', '26139-598| !'],
    [zip, '|', '26139-59788', '26139-5978| ?8'],
    [zip, '|', '«26139-59e8»', '26139-59e8| !'],
    [zip, '|', '«ZIP 26139, USA»', '26139|'],
    [compileMask('DDDDD-dddd'), '|', '26139-59e8', '26139-598| ?e'],
    [compileMask(['DDD-DDDD', '(DDD) DDD-DDDD']), '|', '«(41e) 555-0132»', '(41e) 555-0132| !'],
    [compileMask(['DDD-DDDD', '(DDD) DDD-DDDD']), '|', '«555-0132 x12»', '555-0132|'],
  ]);
});

describe('doubt is for what may be another value', () => {
  entering([
    [cardMask(), '|', '55555555555544444', '5555 5555 5555 4444|'],
    [cardMask(), '|', '55555555555544441', '5555 5555 5555 4444| ?1'],
    [ibanMask(), '|', 'NO93860111179477', 'NO93 8601 1117 947|'],
    [usd, '|', '50 dollars', '$50|'],
    [usd, '|', '1 US dollar', '$1|'],
    [usd, '|', '50 euros', '$50| ?euros'],
    [usd, '|', '«50 Canadian dollars»', '50 Canadian dollars| !'],
    [usd, '|', '«5 million dollars»', '5 million dollars| !'],
    [usd, '|', '5k', '$5| ?k'],
    [usd, '|', '1o5', '$15| ?o'],
    [usd, '|', '4,59,584', '$459,584| ?'],
    [numberMask({ locale: 'en-IN' }), '|', '4,59,584', '4,59,584|'],
    [numberMask({ locale: 'de', currency: 'EUR' }), '|', '12,50 Euro', '12,50| €'],
    [numberMask({ prefix: '$' }), '|', '50 dollars', '$50|'],
    [numberMask({ suffix: ' kg' }), '|', '5 kilograms', '5| kg'],
    [numberMask({ suffix: ' kg' }), '|', '5 grams', '5| kg ?grams'],
    [numberMask({ percent: true }), '|', '5 percent', '5|%'],
    [numberMask(), '|', '50 dollars', '50| ?dollars'],
    [till, '|', '245u', '$2.45| ?'],
    [timeMask(), '|', '17:2,0', '17:02| ?0'],
    [timeMask({ hour12: true }), '|', '11:35 em', '11:35 PM| ?'],
    [timeMask({ locale: 'sv' }), '|', '11:35 em', '23:35|'],
    [dateTimeMask(), '|', '1/2/2024 11:35 em', '01/02/2024, 23:35| ?'],
    [dateTimeMask(), '|', '011520016 19:00', '01/15/2001, 06:19| ?:00'],
    [usd, '|', '5k⇥ ', '$5.00| ?k'],
    [phoneMask({ country: 'DE' }), '|', '+49«491725555555»', '+49 172 5555555| ?'],
    [phoneMask({ country: 'GB' }), '|', '+44«442079460958»', '+44 20 7946 0958|'],
  ]);
});

describe('a new mask', () => {
  const [american, british] = ['US', 'GB'].map((country) => phoneMask({ country }));
  const rows: [Mask, string, Mask, string][] = [
    [german(3), '1,125', german(2), '1,125 invalid'],
    [numberMask({ decimals: 3 }), '1.125', german(2), '1,125 invalid'],
    [german(2), '1,125', german(3), '1,125'],
    [german(2), '1.234⇥', numberMask({ decimals: 3 }), '1,234'],
    [usd, '1.5k⇥', numberMask({ currency: 'EUR' }), '€1.50 in doubt'],
    [
      numberMask({ locale: 'de', decimals: 3, min: 10 }),
      '1,125',
      numberMask({ decimals: 3, min: 10 }),
      '1.125 invalid',
    ],
    [numberMask({ entry: 'cents', max: 10 }), '1234', numberMask({ decimals: 0 }), '12.34 invalid'],
    [usd, '12.345', numberMask({ locale: 'de' }), '12,34 in doubt'],
    [numberMask(), '12.005', german(2), '12 in doubt'],
    [numberMask({ decimals: 3, max: 1 }), '1.234', german(3), '1,234'],
    [gb, '051219901', us, '12/05/1990 in doubt'],
    [
      numberMask({ prefix: '$', min: -10 }),
      '-⇥50',
      numberMask({ prefix: '€', min: -10 }),
      '-€50 invalid',
    ],
    [us, '25/12/1990⇥', gb, '25/12/1990'],
    [us, '«25/12/1990»', gb, '25/12/1990'],
    [us, '2/1/2000', gb, '01/02/2000'],
    [compileMask('Dddd'), '12345⇥', compileMask('Ddddd'), '12345'],
    [compileMask('Ddd.dd'), '1.5', compileMask('Ddd.ddd'), '1.5'],
    [compileMask('Ddd.dd'), '1.5←⌫⌫2', compileMask('DDD'), '25 invalid'],
    [compileMask('DDDDD'), '«94107-1234»', zip, '94107-1234'],
    [american, '2079460958⇥', british, '2079460958'],
    [american, '«+1 207 946 0958»⇥', british, '+1 207 946 0958'],
  ];
  for (const [old, keys, mask, outcome] of rows) {
    test(`reads ${keys} as ${outcome}`, () => {
      const { entry, details } = changeMask(enter(old, '|', keys).state, mask, {});
      const mark = !details.valid ? ' invalid' : entry.doubt ? ' in doubt' : '';
      expect(entry.text + mark).toBe(outcome);
    });
  }

  test.each([0, 2, 3])(
    'and then the old one, by way of %d decimals, give the same amount',
    (decimals) => {
      const english = numberMask({ decimals: 3 });
      const there = changeMask(enter(english, '|', '1.234').state, german(decimals), {});
      expect([english, german(4)].map((mask) => changeMask(there, mask, {}).details.raw)).toEqual([
        '1.234',
        '1.234',
      ]);
    },
  );

  test('leaves the caret where the next key goes', () => {
    const { state } = enter(compileMask('DDD-DDD'), '|', '1234←←←←⇥');
    const { mask, entry } = changeMask(state, compileMask('DD DD DD'), {});
    expect(createField(mask, entry).take('9')).toBe('19 23 4');
  });

  test.each(['1.0', '-', '12w', '1,23'])('that is built anew leaves %s as it is', (keys) => {
    const build = () => chooseMask(() => usd);
    const { state } = enter(build(), '|', keys);
    expect(changeMask(state, build(), {}).entry).toBe(state.entry);
  });
});

test.each([
  [usd, '1234.5', '6'],
  [us, '415202', '4'],
])('a key is one edit of the mask (%#)', (ready, keys, last) => {
  let edits = 0;
  const field = enter({ ...ready, edit: (...args) => (edits++, ready.edit(...args)) }, '|', keys);
  edits = 0;
  field.take(last);
  expect(edits).toBe(1);
});
