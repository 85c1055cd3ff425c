import type { EditAction, EditResult, EditState, Mask } from '../../mask/types.js';
import { withCaret } from '../data.js';
import { createFieldsEdit } from '../fields/edit.js';
import { toPlainText } from '../plain-text.js';
import { check, read, withPeriodPlace, write, type Clock } from './clock.js';

/** The memo after A or P, so that the rest of `p.m.` can be typed. */
const AFTER_PERIOD = 'period';

/** The finished time for a typed A or P, in either clock: dropped, a P would leave the morning. */
function typePeriod(clock: Clock, text: string, key: string): string | undefined {
  const reading = read(clock, `${text.replace(/( [AP]M?|:)$/, '')} ${key}`);
  const whole = { ...reading, groups: clock.fields.map((_, at) => reading.groups[at] ?? '00') };
  return (reading.loss ?? check(clock, whole)) ? undefined : write(clock, whole, true);
}

/** The outcome of a key other than a digit, where the pattern would get it wrong. */
function typeAround(clock: Clock, state: EditState, key: string): EditResult | undefined {
  const { text, start, end, memo } = state;
  if (memo === AFTER_PERIOD && (key === '.' || key === 'M')) return state;
  const typed = /^[AP]$/.test(key) && start === end ? typePeriod(clock, text, key) : undefined;
  if (typed) return { ...withCaret(typed, typed.length), memo: AFTER_PERIOD };
  const isBeforePeriod =
    !key && !clock.hour12 && read(clock, text).groups.length === clock.fields.length;
  return isBeforePeriod && start === text.length ? state : undefined;
}

export function createTimeEdit(clock: Clock): Mask['edit'] {
  const { fields, hour12 } = clock;
  const edit = createFieldsEdit({
    fields,
    ending: hour12 ? [' >P\\M', { slots: { P: { accepts: /[AP]/ } } }] : undefined,
    pads: true,
    read: (text) => read(clock, text),
    format: (reading) => write(clock, reading, false),
    fixup: (reading) => write(clock, reading, true),
  });

  return (state: EditState, action: EditAction): EditResult => {
    const isKey = action.type === 'insert' && action.text.length === 1;
    const key = isKey ? toPlainText(action.text).toUpperCase() : undefined;
    const isDigit = key !== undefined && /\d/.test(key);
    const around = key === undefined || isDigit ? undefined : typeAround(clock, state, key);
    if (around) return around;

    // Three digits get their colon late: the keys 1, 3, 0 are 1:30 unless a fourth follows.
    const isSettled = isKey && !isDigit && /^\d{3}$/.test(state.text) && state.start === 3;
    const settled = `0${state.text.charAt(0)}:${state.text.slice(1)}`;
    const { text, start, end } = isSettled ? withCaret(settled, settled.length) : state;
    const result = edit({ text, start, end }, action);
    if (result.refused && result.text === text) return { ...state, refused: result.refused };
    if (isDigit && !text.includes(':') && /^\d\d:\d$/.test(result.text)) {
      return withCaret(result.text.replace(':', ''), result.end - Number(result.end > 2));
    }
    const isWhole = result.text.split(':').length === fields.length;
    return isWhole ? { ...result, text: withPeriodPlace(clock, result.text) } : result;
  };
}
