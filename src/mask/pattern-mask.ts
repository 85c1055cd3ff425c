import { chooseInputMode } from './compile/keypad.js';
import type { Programs } from './compile/program.js';
import { edit } from './edit/edit.js';
import { guarded, guardedEdit, isOverLimit } from './guard.js';
import { OVER_LIMIT, toIssue } from './issues.js';
import { describeGap, describeLosses } from './read/describe.js';
import { extract } from './read/extract.js';
import { judge } from './read/loss.js';
import { readAny } from './read/read.js';
import { closeOf, type Reading } from './read/reading.js';
import { finish, format, guide, measureMinLength, unmask } from './read/render.js';
import { toStandardSchema } from './standard-schema.js';
import type { Mask, MaskOptions, ParseResult } from './types.js';

export function createMask(programs: Programs, prefixes: MaskOptions['prefixes']): Mask {
  const read = (text: string): Reading => readAny(programs, text);

  function parse(text: string): ParseResult {
    if (isOverLimit(text)) return { ok: false, issue: OVER_LIMIT };
    const reading = read(text);
    const loss = describeLosses(reading.source, judge(reading));
    if (loss) return { ok: false, issue: toIssue(loss) };

    const { length } = reading.source;
    if (reading.missing) return { ok: false, issue: describeGap(reading, length) };

    // What is handed out has to be valid when it is read back, whichever pattern then takes it.
    const [value, finished] = finish(programs, reading);
    if (typeof finished === 'string') return { ok: true, value, raw: finished };
    return finished.missing
      ? { ok: false, issue: describeGap(finished, length) }
      : { ok: true, value, raw: unmask(finished) };
  }

  return {
    minLength: Math.min(...programs.map(measureMinLength)),
    maxLength: Math.max(...programs.map(({ maxLength }) => maxLength)),
    inputMode: chooseInputMode(programs),
    prose: programs.some(({ slots }) => slots.some(({ char }) => char === 'Y')),
    format: guarded((text) => format(programs, text)),
    fixup: guarded((text) => finish(programs, read(text))[0]),
    unmask: guarded((text) => unmask(read(text))),
    isValid(text) {
      if (isOverLimit(text)) return false;
      const { drops, missing } = read(text);
      return !drops.length && !missing;
    },
    parse,
    fromValue: String,
    extract: (text) => (isOverLimit(text) ? undefined : extract(programs, prefixes, text)),
    edit: guardedEdit((state, action) => edit(programs, state, action)),
    guide: guarded((text) => {
      const reading = read(text);
      return guide(reading.program, closeOf(reading).to);
    }),
    '~standard': toStandardSchema(parse),
  };
}
