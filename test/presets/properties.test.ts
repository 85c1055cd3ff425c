import type { EditAction, EditState, Mask } from 'maskwright/mask';
import { phoneMask } from 'maskwright/phone';
import {
  cardMask,
  dateMask,
  dateRangeMask,
  dateTimeMask,
  durationMask,
  expiryMask,
  ibanMask,
  ipv4Mask,
  numberMask,
  timeMask,
} from 'maskwright/presets';
import { afterEach, describe, expect, test, vi } from 'vitest';
import fc from '../seeded.js';
import { outcome, press } from './typing.js';

const LOCALES =
  'en-US en-GB en-IN de-DE de-AT de-CH fr-FR fr-CH es-ES pt-BR it-IT nl-NL sv-SE pl-PL cs-CZ hu-HU bg-BG ru-RU tr-TR ar-EG ar-MA he-IL bn-BD ja-JP ko-KR zh-CN'.split(
    ' ',
  );
const ZONES = [
  'UTC',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'America/Sao_Paulo',
  'Asia/Kathmandu',
];

const locale = fc.constantFrom(...LOCALES);
const digits = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'00123456789'), minLength, maxLength });

const numberOptions = fc.record(
  {
    locale,
    decimals: fc.constantFrom(0, 1, 2, 3, 6),
    currency: fc.constantFrom('USD', 'EUR', 'CHF', 'DKK', 'AED'),
  },
  { requiredKeys: ['locale', 'decimals'] },
);

/** A raw value in its shortest spelling. */
const rawNumber = (decimals: number) =>
  fc
    .tuple(fc.boolean(), digits(1, 25), digits(0, decimals))
    .map(([negative, integer, fraction]) => {
      const size = `${BigInt(integer)}.${fraction}`.replace(/\.?0*$/, '') || '0';
      return negative && size !== '0' ? `-${size}` : size;
    });

/** Masks that print as their options in a counterexample. */
const masksOf = <T>(create: (options: T) => Mask, options: fc.Arbitrary<T>): fc.Arbitrary<Mask> =>
  options.map((given) => ({ ...create(given), [fc.toStringMethod]: () => fc.stringify(given) }));

const MASKS: Record<string, fc.Arbitrary<Mask>> = {
  number: masksOf(numberMask, numberOptions),
  date: masksOf(dateMask, fc.record({ locale })),
  time: masksOf(timeMask, fc.record({ seconds: fc.boolean(), hour12: fc.boolean() })),
  cents: masksOf(
    numberMask,
    numberOptions.map((options) => ({ ...options, entry: 'cents' })),
  ),
  percent: masksOf(
    numberMask,
    fc.record({ locale, percent: fc.constant(true), grouping: fc.boolean() }),
  ),
  expiry: masksOf(expiryMask, fc.constant({})),
  dateTime: masksOf(
    dateTimeMask,
    fc.record({ locale, seconds: fc.boolean(), hour12: fc.boolean() }),
  ),
  dateRange: masksOf(dateRangeMask, fc.record({ locale })),
  duration: masksOf(durationMask, fc.record({ seconds: fc.boolean() })),
  card: masksOf(cardMask, fc.constant({})),
  iban: masksOf(ibanMask, fc.constant({})),
  ipv4: masksOf(ipv4Mask, fc.constant({})),
  phone: masksOf(phoneMask, fc.record({ country: fc.constantFrom('US', 'GB', 'DE', 'AR', 'IT') })),
};

const SEEDS: Record<string, string[]> = {
  number: ['', '1234567.5', '-1000'],
  date: ['', '2000-01-01', '1999-12-31'],
  time: ['', '00:05', '13:59'],
  cents: ['', '1234567', '-1000'],
  percent: ['', '0.071', '-12'],
  expiry: ['', '2028-12', '2020-01'],
  dateTime: ['', '2024-03-01T09:05', '1999-12-31T23:59'],
  dateRange: ['', '2024-03-01/2024-03-05'],
  duration: ['', '100:05', '1:30:59'],
  card: ['', '4242424242424242', '378282246310005'],
  iban: ['', 'NO9386011117947', 'GB82WEST12345698765432'],
  ipv4: ['', '10.0.0.1', '192.168.100.255'],
  phone: ['', '+14155550132', '+442079460958', '+4930123456'],
};

const key = fc.constantFrom(...'0001122345899.,-/: +aPmx');
const mode = fc.constantFrom(undefined, undefined, 'shift', 'keep', 'overwrite');
const action: fc.Arbitrary<EditAction> = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constant('insert'), text: key, mode }) },
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant('delete'),
      direction: fc.constantFrom('backward', 'forward'),
      mode,
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constantFrom('insert', 'replace'),
      text: fc.string({ unit: key }),
      mode,
    }),
  },
);
const place = fc.option(fc.tuple(fc.nat(30), fc.constantFrom(0, 0, 0, 1, 3, 30)), { freq: 2 });

/** Calls `check` after each of some edits, in a field that starts empty or with a value. */
function forEachEdit(
  name: string,
  check: (mask: Mask, before: EditState, action: EditAction, after: EditState) => void,
) {
  const steps = fc.array(fc.tuple(place, action), { maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(MASKS[name]!, fc.constantFrom(...SEEDS[name]!), steps, (mask, seed, steps) => {
      const text = mask.format(mask.fromValue(seed));
      let state: EditState = { text, start: text.length, end: text.length };
      for (const [place, action] of steps) {
        if (place) {
          const start = place[0] % (state.text.length + 1);
          state = { ...state, start, end: Math.min(state.text.length, start + place[1]) };
        }
        const { text, start, end, memo } = mask.edit(state, action);
        check(mask, state, action, (state = { text, start, end, memo }));
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
}

const significant = (text: string) => text.replace(/[^1-9]/g, '');

describe.each(Object.keys(MASKS))('%s', (name) => {
  test('whatever is typed reads back as the same value, or as invalid, in every stored form', () => {
    forEachEdit(name, (mask, _, __, { text, start, end }) => {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
      const reopen = (value: string) => mask.parse(mask.fromValue(value));
      const result = mask.parse(text);
      if (!result.ok) {
        expect([text, reopen(mask.unmask(text)).ok]).toEqual([text, false]);
        return;
      }
      expect(mask.unmask(text)).toBe(result.raw);
      expect(mask.parse(result.value)).toEqual(result);
      expect(mask.format(result.value)).toBe(result.value);
      expect([text, reopen(result.raw)]).toMatchObject([text, { raw: result.raw }]);
      expect([text, reopen(result.value)]).toMatchObject([text, { raw: result.raw }]);
    });
  });

  test('a key destroys no digit outside its selection, and a deletion one at most', () => {
    forEachEdit(name, (_, { text, start, end }, action, after) => {
      // A and P rewrite an hour in the other clock.
      const isKey = action.type === 'insert' && /^[^aP]$/.test(action.text);
      if (action.mode === 'overwrite' || !(isKey || action.type === 'delete')) return;
      // The last digit of 12/2028 makes it 12/28.
      if (name === 'expiry' && /\/(20|\d\d\d)/.test(text)) return;
      const kept = significant(text.slice(0, start) + text.slice(end)).length;
      const spare = action.type === 'delete' && start === end ? 1 : 0;
      expect(significant(after.text).length).toBeGreaterThanOrEqual(kept - spare);
    });
  });

  test('any text is read without an exception, and an issue points into it', () => {
    const text = fc.oneof(fc.string({ unit: key }), fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(MASKS[name]!, text, (mask, text) => {
        const result = mask.parse(text);
        const formatted = mask.format(text);
        expect(mask.isValid(text)).toBe(result.ok);
        expect(mask.guide(formatted)).not.toMatch(/\d/);
        if (result.ok) expect(outcome(mask, formatted)).toBe(result.raw);
        else expect(result.issue.index).toBeLessThanOrEqual(text.normalize().length);
      }),
      { numRuns: Number(process.env.RUNS ?? 200) },
    );
  });

  test('text over the limit is refused', () => {
    const [mask] = fc.sample(MASKS[name]!, 1) as [Mask];
    const text = '1'.repeat(65_537);
    expect(outcome(mask, mask.fromValue(text))).toBe('!too-long');
    expect(mask.edit({ text: '', start: 0, end: 0 }, { type: 'insert', text }).text).toBe('');
    expect(() => mask.format(text)).toThrow(RangeError);
  });
});

describe('what Intl prints', () => {
  afterEach(() => void vi.unstubAllEnvs());

  test('for a number parses back, and can be typed key by key', () => {
    const cases = numberOptions.chain((options) =>
      fc.tuple(fc.constant(options), rawNumber(options.decimals)),
    );
    fc.assert(
      fc.property(cases, ([options, raw]) => {
        const { locale, currency, decimals } = options;
        const mask = numberMask(options);
        const print = (more: Intl.NumberFormatOptions) =>
          new Intl.NumberFormat(locale, {
            minimumFractionDigits: 0,
            maximumFractionDigits: decimals,
            ...more,
          }).format(raw as never);
        const accounting = { style: 'currency', currency, currencySign: 'accounting' } as const;
        // Some locales have other marks for money, such as fr-CH.
        const bare = numberMask({ locale, decimals });
        expect(outcome(bare, print({}))).toBe(raw);
        if (currency) expect(outcome(mask, print(accounting))).toBe(raw);

        const typed = press(bare, '|', print({ numberingSystem: 'latn' }).replace(/\p{Cf}/gu, ''));
        expect(outcome(bare, typed.replace('|', ''))).toBe(raw);
      }),
    );
  });

  test.each(ZONES)('for a date parses back in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2020, 0, 1).getTimezoneOffset() === 0).toBe(zone === 'UTC');
    const day = fc.date({
      min: new Date('1000-01-01'),
      max: new Date('9999-12-31'),
      noInvalidDate: true,
    });
    fc.assert(
      fc.property(locale, day, (locale, date) => {
        const raw = date.toISOString().slice(0, 10);
        // A bound of its own keeps the mask from being one that was built in another zone.
        const mask = dateMask({ locale, min: `000${ZONES.indexOf(zone) + 1}-01-01` });
        expect(outcome(mask, date.toLocaleDateString(locale, { timeZone: 'UTC' }))).toBe(raw);
        expect(outcome(mask, mask.format(mask.fromValue(raw)))).toBe(raw);
      }),
      { numRuns: Number(process.env.RUNS ?? 150) },
    );
  });
});

test('a date is valid exactly when the calendar has it', () => {
  const mask = dateMask({ format: 'DD.MM.YYYY' });
  const year = fc.oneof(fc.integer({ min: 1000, max: 9999 }), fc.constantFrom(1900, 2000, 2100));
  fc.assert(
    fc.property(year, fc.nat(13), fc.constantFrom(0, 1, 28, 29, 30, 31, 32), (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      expect(mask.isValid(`${day}.${month}.${year}`)).toBe(exists);
    }),
  );
});

test.each([
  [cardMask(), '378282246310005'],
  [ibanMask(), 'DE89370400440532013000'],
])('one mistyped digit is always caught %#', (mask, valid) => {
  for (const { index, 0: digit } of valid.matchAll(/\d/g)) {
    for (const other of '0123456789') {
      const text = valid.slice(0, index) + other + valid.slice(index + 1);
      expect([text, mask.isValid(text)]).toEqual([text, other === digit]);
    }
  }
});
