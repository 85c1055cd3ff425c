import { edit } from './edit/edit.js';
import type { FastPath } from './fast-path.js';
import { guarded, guardedEdit, isOverLimit } from './guard.js';
import { describeGap, describeLosses, OVER_LIMIT } from './issues.js';
import { chooseInputMode } from './compile/keypad.js';
import { readAny, type Programs, type Reading } from './read/read.js';
import { fixup, guide, measureMinLength, settle, unmask } from './read/render.js';
import { toStandardSchema } from './standard-schema.js';
import type { Mask, ParseResult } from './types.js';

export function createMask(programs: Programs, fastPath: FastPath | undefined): Mask {
  const read = (text: string): Reading => readAny(programs, text);

  function parse(text: string): ParseResult {
    if (isOverLimit(text)) return { ok: false, issue: OVER_LIMIT };
    const known = fastPath?.parse(text);
    if (known) return known;

    const reading = read(text);
    const loss = describeLosses(reading.drops);
    if (loss) {
      return { ok: false, issue: { code: loss.code, index: loss.index, message: loss.message } };
    }

    const value = reading.missing ? text : fixup(programs, reading);
    // What is handed out has to be valid when it is read back, whichever pattern then takes it.
    const finished = value === text ? reading : read(value);
    return finished.missing
      ? { ok: false, issue: describeGap(finished, text.normalize().length) }
      : { ok: true, value, raw: unmask(finished) };
  }

  return {
    minLength: Math.min(...programs.map(measureMinLength)),
    maxLength: Math.max(...programs.map(({ maxLength }) => maxLength)),
    inputMode: chooseInputMode(programs),
    prose: programs.some(({ slots }) => slots.some(({ char }) => char === 'Y')),
    format: guarded((text) => fastPath?.format(text) ?? settle(programs, text)[0]),
    fixup: guarded((text) => fastPath?.format(text) ?? fixup(programs, read(text))),
    unmask: guarded((text) => fastPath?.unmask(text) ?? unmask(read(text))),
    isValid(text) {
      if (isOverLimit(text)) return false;
      const { drops, missing } = read(text);
      return !drops.length && !missing;
    },
    parse,
    fromValue: String,
    edit: guardedEdit(
      (state, action) => fastPath?.edit(state, action) ?? edit(programs, state, action),
    ),
    guide: guarded((text) => guide(read(text))),
    '~standard': toStandardSchema(parse),
  };
}
