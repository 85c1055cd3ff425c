import { carryCaret } from '../mask/edit/paste.js';
import type { Mask } from '../mask/types.js';
import { describe, present, type Shown, type Value } from '../editor/present.js';

/** How many decimal digits a JavaScript number always keeps. */
const EXACT_DIGITS = 15;

/** An edit that was reported to the parent, which may answer with either form. */
interface Report {
  readonly text: string;
  readonly raw: string;
  readonly valid: boolean;
}

/** What the input shows, and how that stands to the parent's `value`. */
export interface Model {
  readonly mask: Mask;
  /** `undefined` in an uncontrolled input. */
  readonly value: Value | undefined;
  readonly shown: Shown;
  /** Reports without an answer, oldest first. */
  readonly open: readonly Report[];
  /** Where to go back to if the parent refuses the edit just made. */
  readonly before?: Shown | undefined;
  /** What would show had no edit been taken back. A late answer brings it up. */
  readonly withheld?: Shown | undefined;
  /** The parent has answered late once, so edits show without waiting for it. */
  readonly isLate?: boolean | undefined;
  /** The `defaultValue` on show, while a new one would take its place. */
  readonly followed?: Value | undefined;
  /** The parent has yet to hear of `shown`. */
  readonly mustReport?: boolean | undefined;
}

/** What the props say. */
export interface Given {
  readonly mask: Mask;
  /** NaN stands for `null` too. */
  readonly value: Value | undefined;
  readonly initial: Value;
}

export const createModel = ({ mask, value, initial }: Given): Model => ({
  mask,
  value,
  shown: present(mask, value ?? initial),
  open: [],
  // As in a plain input, which React leaves untouched only if it starts empty.
  followed: value === undefined && initial === '' ? initial : undefined,
});

/** The model under new props. Pure, so that it can run during render. */
export function reconcile(model: Model, { mask, value, initial }: Given): Model {
  const next = value === undefined ? uncontrol(model) : weighAnswer(model, mask, value);
  if (next.followed !== undefined && !Object.is(next.followed, initial)) {
    return { ...next, mask, shown: present(mask, initial), followed: initial };
  }
  return mask === model.mask ? next : changeMask(next, mask);
}

/**
 * A late parent's silence first counts as a refusal, which the next render takes back. The second
 * time, the reports are forgotten.
 */
export function stopWaiting(model: Model): Model {
  const { mask, value = '', open, isLate } = model;
  const last = open.at(-1);
  return isLate && last && !isEcho(mask, value, last) && !isStandIn(value, last)
    ? { ...model, open: [...open], isLate: false, before: undefined }
    : { ...model, open: [], withheld: undefined };
}

const isEcho = (mask: Mask, value: Value, { text, raw }: Report): boolean =>
  value === text || value === raw || isNumberOf(raw, value) || present(mask, value).text === text;

/** A parent that stores `Number(raw)` cannot hold the `1.0` on the way to 1.05, nor a lone `-`. */
const isNumberOf = (raw: string, value: Value): boolean =>
  // Adding zero turns -0 into 0. A longer number may have been rounded, and that has to show.
  typeof value === 'number' &&
  Object.is(Number(raw || NaN) + 0, value + 0) &&
  raw.replace(/\D/g, '').length <= EXACT_DIGITS;

/** A parent may store `null` for an invalid text, or 0 for one that is no number yet. */
const isStandIn = (value: Value, { text, raw, valid }: Report): boolean =>
  text !== '' && !valid && (Number.isNaN(value) || (value === 0 && !Number(raw)));

const uncontrol = (model: Model): Model =>
  model.value === undefined ? model : createSettled(model, undefined, model.shown);

const createSettled = ({ mask, isLate }: Model, value: Value | undefined, shown: Shown): Model => ({
  mask,
  value,
  shown,
  open: [],
  isLate,
});

function weighAnswer(model: Model, mask: Mask, value: Value): Model {
  const { shown, open, before, withheld, isLate } = model;
  const last = open.at(-1);
  // A `null` that comes unasked is the app's way to clear the field.
  const isAsked = !!(before ?? withheld) || !!isLate;
  const echoes = (report: Report): boolean =>
    isEcho(model.mask, value, report) || (isAsked && isStandIn(value, report));

  if (Object.is(value, model.value)) {
    if (!last || isLate || (withheld && !before)) return model;
    // A typed filler leaves a raw value as it was. A parent that stores text may yet answer it.
    if (!withheld && echoes(last)) return { ...model, before: undefined };
    // A refusal and a late answer look the same for now: take the edit back, but remember it.
    const back = before ?? carryCaret(shown, present(model.mask, value));
    return { ...model, shown: back, before: undefined, withheld: withheld ?? shown };
  }

  if (before && last && !isLate && echoes(last)) return createSettled(model, value, shown);

  const answered = open.findIndex(echoes);
  if (answered < 0) {
    const isRawOfShown = mask === model.mask && value === describe(mask, shown.text).raw;
    const given = isRawOfShown && value ? shown : carryCaret(shown, present(mask, value));
    return { ...createSettled(model, value, given), mask };
  }
  return {
    ...createSettled(model, value, withheld ?? shown),
    open: open.slice(answered + 1),
    isLate: true,
    mustReport: withheld ? withheld.text !== last?.text : model.mustReport,
  };
}

function changeMask(model: Model, mask: Mask): Model {
  const { mask: old, shown, value, open } = model;
  if (mask === old) return model;

  const { raw } = describe(old, shown.text);
  const agreeOn = (text: string): boolean => present(mask, text).text === present(old, text).text;
  // A mask that is built anew on each render, or differs only further on, changes nothing.
  if (agreeOn(raw) && agreeOn(shown.text)) return { ...model, mask };

  const source = value === undefined || open.length ? raw : value;
  return { ...model, mask, shown: carryCaret(shown, present(mask, source)) };
}
