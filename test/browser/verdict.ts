import { compileMask } from 'maskwright/mask';
import { phoneMask } from 'maskwright/phone';
import * as presets from 'maskwright/presets';
import { expect } from 'vitest';
import type { Scenario } from './scenarios.js';
import { autofill, click, copy, keys, leave, paste, select, type Step } from './steps.js';
import verdict from './verdict.json';

type Case = (typeof verdict.cases)[number];

const presetOf = ({ mask }: Case) =>
  typeof mask === 'string' || Array.isArray(mask) ? undefined : Object.entries(mask)[0];

function maskOf(each: Case) {
  const [name, options] = presetOf(each) ?? [];
  return name ? { ...presets, phoneMask }[name](options) : compileMask(each.mask);
}

/** What was accepted has to be what was meant; with `must`, something has to be accepted. */
function expectMeant({ meant, shown, must }: Case, accepted?: { text: string; raw: string }) {
  if (accepted) expect(shown ? accepted.text : accepted.raw).toBe(shown ?? meant);
  else expect(must).toBeUndefined();
}

function parseStep(each: Case): Step {
  return async () => {
    const result = maskOf(each).parse(each.parse);
    expectMeant(each, result.ok ? { text: result.value, raw: result.raw } : undefined);
  };
}

/** Presses Save, and looks at what the form sent. */
function submitStep(each: Case): Step {
  return async (driver) => {
    await click('[type=submit]')(driver);
    const log = await driver.run<string[]>('harness.log');
    const query = log.find((entry) => entry.startsWith('submit '))?.slice('submit '.length);
    const sent = new URLSearchParams(query);
    expectMeant(each, query ? { text: sent.get('field'), raw: sent.get('raw') } : undefined);

    const whole = each.paste ?? each.autofill;
    if (query || !whole) return;
    const text = await driver.run<string>('harness.input.value');
    const raw = await driver.run<string>('harness.find("[name=raw]").value');
    const mask = maskOf(each);
    expect([text, mask.parse(text).ok, mask.parse(mask.fromValue(raw)).ok]).toEqual([
      whole.replace('\n', '\t'),
      false,
      false,
    ]);
  };
}

function toScenario(each: Case): Scenario {
  const { mask, from = '|', ...rest } = each;
  const name = `${JSON.stringify(mask)} ${from} ${JSON.stringify(rest)}`;
  if (each.parse) return [name, {}, parseStep(each)];

  const preset = presetOf(each);
  const defaultValue = from.replace(/[|[\]]/g, '');
  return [
    name,
    { fixture: 'form', rawName: 'raw', defaultValue, ...(preset ? { preset } : { mask }) },
    ...(each.paste ? [copy(each.paste)] : []),
    select(from.replace('[', '‹').replace(']', '›')),
    each.paste ? paste : each.type ? keys(each.type) : autofill(each.autofill),
    leave,
    submitStep(each),
  ];
}

export const verdicts = { 'one verdict': verdict.cases.map(toScenario) };
