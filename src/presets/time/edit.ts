import { atEnd } from '../../mask/edit/paste.js';
import { withCaret } from '../../mask/edit/splice.js';
import type { EditResult, EditState } from '../../mask/types.js';
import { keyOf, type Press } from '../data.js';
import { createFieldsEdit } from '../fields/edit.js';
import { padOpeners } from '../fields/pad-openers.js';
import { toPlainText } from '../plain-text.js';
import { check, read, SEPARATOR, withPeriodPlace, write, type Clock } from './clock.js';

/** The finished time for a typed A or P, in either clock: dropped, a P would leave the morning. */
function withPeriod(clock: Clock, text: string, key: string): string | undefined {
  const reading = read(clock, `${text.replace(/( [AP]M?|:)$/, '')} ${key}`);
  const whole = { ...reading, groups: clock.fields.map((_, at) => reading.groups[at] ?? '00') };
  return (reading.loss ?? check(clock, whole)) ? undefined : write(clock, whole, true);
}

/** The outcome of a key of `a.m.` or `p.m.`. `keys` were typed before it. */
function typePeriod(
  clock: Clock,
  state: EditState,
  key: string,
  keys: string,
): EditResult | undefined {
  const { text, start, end } = state;
  if (/[ap](\.|\.?m\.?)$/i.test(toPlainText(keys) + key) && !check(clock, read(clock, text))) {
    return state;
  }
  const isPeriod = /^[AP]$/.test(key) && start === end && text !== '';
  const typed = isPeriod ? withPeriod(clock, text, key) : undefined;
  return typed ? withCaret(typed, typed.length) : undefined;
}

/** Three digits get their colon late: the keys 1, 3, 0 are 1:30 unless a fourth follows. */
const BARE = /^\d{3}(?!\S)/;

function giveColon({ text, start, end }: EditState): EditState {
  const move = (position: number): number => position + Math.min(position, 2);
  return { text: `0${text.charAt(0)}:${text.slice(1)}`, start: move(start), end: move(end) };
}

/** The pattern writes the M of a period only in a valid time, and keeps no place for one. */
const completePeriod = (clock: Clock, text: string): string =>
  text.split(':').length === clock.fields.length
    ? withPeriodPlace(clock, text).replace(/[AP]$/, '$&M')
    : text;

/**
 * One Backspace takes all of ` PM`, so a second that is meant for the P takes a digit. That comes back
 * if a period is typed next. The memo holds the time that had the period.
 */
function guardMinutes(press: Press): Press {
  return (state, action, draft) => {
    const { memo, ...bare } = state;
    if (action.type === 'delete') {
      const time = /^(.*\d) [AP]M$/.exec(state.text)?.[1] ?? memo;
      const result = press(bare, action, draft);
      const isTaken = result.text.trim() === time || result.text === time?.slice(0, -1);
      return isTaken ? { ...result, memo: time } : result;
    }
    if (!memo || !/[apm. ]/i.test(keyOf(action) ?? '')) return press(bare, action, draft);
    const isCut = state.text === memo.slice(0, -1);
    return { ...press(isCut ? atEnd(`${memo} `) : bare, action, draft), memo, isShorthand: true };
  };
}

export function createTimeEdit(clock: Clock): Press {
  const { fields, hour12 } = clock;
  const edit = createFieldsEdit({
    fields,
    separator: SEPARATOR,
    ending: hour12 ? [' >P\\M', { slots: { P: { accepts: /[AP]/ } } }] : undefined,
    pads: true,
    read: (text) => read(clock, text),
    format: (reading) => write(clock, reading, false),
    fixup: (reading) => write(clock, reading, true),
  });

  const press: Press = (state, action, { keys }) => {
    const key = toPlainText(keyOf(action) ?? '').toUpperCase();
    const typed = key ? typePeriod(clock, state, key, keys) : undefined;
    if (typed) return typed;

    const { text, start, end } = state;
    const isDigit = /\d/.test(key);
    const isBackspace = action.type === 'delete' && action.direction === 'backward';
    const staysBare = BARE.test(text) && start === 3 && end === 3 && (isDigit || isBackspace);
    const from = BARE.test(text) && !staysBare ? giveColon(state) : { text, start, end };
    const result = edit(from, action);
    if (result.refused && result.text === from.text) return { ...state, refused: result.refused };

    const finished = completePeriod(clock, result.text);
    // The 9 of 930 has got its zero already.
    const isPadded = keys.length === 1 && text.startsWith(`0${toPlainText(keys)}`) && keys !== '0';
    const isThirdDigit =
      isDigit && end <= 2 && !isPadded && !/:\d/.test(text) && /^\d\d:\d(?!\S)/.test(finished);
    if (isThirdDigit) {
      return withCaret(finished.replace(':', ''), result.end - Number(result.end > 2));
    }
    // The caret stays before the colon that a period brings back, so that 130 can be typed again.
    if (staysBare && isBackspace) return withCaret(finished, Math.min(result.end, 2));
    return { ...result, text: finished };
  };
  return guardMinutes(padOpeners(fields, press));
}
