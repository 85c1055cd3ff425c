import { toPlain } from '../mask/characters.js';
import { withCaret } from '../mask/edit/splice.js';
import { describeMisfit, describeSurplus } from '../mask/issues.js';
import type { EditAction, EditResult, EditState, Mask, MaskIssue } from '../mask/types.js';
import { cutData, dataOf, keyOf, positionAfter, refuse, type Glyph } from './data.js';
import { defineMask, type Preset, type Reading } from './define.js';
import { describeRest, toPlainText } from './plain-text.js';

/** One run of data whose grouping and length follow from the data itself. */
export interface Grouping extends Pick<Mask, 'minLength' | 'maxLength' | 'inputMode'> {
  /** Matches one character of data, in upper case. */
  readonly isData: RegExp;
  /** The most data that any value holds. */
  readonly capacity: number;
  /** A label that may stand before a pasted value. */
  readonly label?: RegExp;
  /** Matches a key that, after a valid value, opens a part which is not of it. */
  readonly appendix?: RegExp;
  /** Whether `check` catches any one wrong digit. Then a last key that was pressed twice is no slip. */
  readonly hasCheckDigit?: boolean;
  /** The data with fillers between. */
  readonly layOut: (data: string) => string;
  /** Whether a character of data may stand at this index. */
  readonly fits?: (char: string, index: number) => boolean;
  readonly check: (data: string) => MaskIssue | undefined;
  /** Data as long as `data` is expected to grow, for the guide. */
  readonly complete: (data: string) => string;
  /** The finished spelling of valid data. */
  readonly finish?: (data: string) => string;
  /** The raw value of valid data. Other data is its own, so that it never comes back as valid. */
  readonly unmask?: (data: string) => string;
  readonly fromValue?: Mask['fromValue'];
}

interface DataReading extends Reading {
  readonly data: string;
}

interface CheckedReading extends DataReading {
  readonly issue: MaskIssue | undefined;
}

const FILLER = /[\s()./-]/;

const toUpper = (char: string): string => (char < '\x80' ? char.toUpperCase() : char);

/** Splits `data` into groups of these sizes; the last size repeats. */
export function inGroups(data: string, sizes: readonly number[]): string {
  const [size = data.length, ...later] = sizes;
  if (data.length <= size) return data;
  return `${data.slice(0, size)} ${inGroups(data.slice(size), later.length ? later : sizes)}`;
}

/** Reads up to the first character that is neither data nor a filler: what follows is not the value. */
function read({ isData, capacity, label }: Grouping, text: string): DataReading {
  const plain = label ? toPlainText(text).replace(label, '') : toPlainText(text);
  let data = '';
  let loss: DataReading['loss'];
  for (let at = 0; at < plain.length; at++) {
    const char = toUpper(plain.charAt(at));
    if (FILLER.test(char)) continue;
    const rest = (): string => plain.slice(at);
    if (!isData.test(char) || (char === '+' && data)) {
      loss ??= describeRest(text, rest());
      if (data) break;
    } else if (data.length === capacity) {
      loss ??= describeSurplus(rest(), text.length - rest().length);
      break;
    } else {
      data += char;
    }
  }
  return { data, loss };
}

const toGlyphs = ({ isData }: Grouping, text: string): Glyph[] =>
  text.split('').map((char, source) => {
    const plain = toUpper(toPlain(char));
    return { data: isData.test(plain) ? plain : '', source };
  });

function edit(grouping: Grouping, state: EditState, action: EditAction): EditResult {
  const { capacity, layOut, fits = () => true, check } = grouping;
  const glyphs = toGlyphs(grouping, state.text);
  const { head, removed, tail } = cutData(glyphs, state, action);
  const written = action.type === 'delete' ? '' : action.text;
  const { data: added, loss } = read(grouping, written);

  if (written && !added && action.type === 'insert') {
    if (loss) return refuse(state, loss);
    // A typed filler steps over the one that the mask wrote.
    const next = glyphs.find(({ data, source }) => data && source >= state.end);
    return removed || !next ? state : withCaret(state.text, next.source);
  }
  if (!added && !removed && action.type !== 'replace') return state;

  const data = head + added + tail;
  const isWhole = !head && !tail && added.length > 1;
  const issue = added ? check(data) : undefined;
  const surplus = data.length > capacity || issue?.code === 'too-long';
  if (!isWhole) {
    const misfit = Array.from(added).find((char, at) => !fits(char, head.length + at));
    if (misfit ?? (added && tail.startsWith('+'))) {
      return refuse(state, describeMisfit(misfit ?? written));
    }
    if (surplus && data.length > dataOf(glyphs).length) {
      return refuse(state, describeSurplus(written, 0));
    }
  }
  // A whole value that is too long stays whole, and invalid: its start may pass for another value.
  const text = layOut(data);
  const caret = positionAfter(toGlyphs(grouping, text), head.length + added.length);
  const refused = loss ?? (isWhole && issue && surplus ? { ...issue, text: written } : undefined);
  return withCaret(text, caret, refused);
}

export function groupedMask(grouping: Grouping): Mask {
  const { isData, layOut, check, complete, finish = String, unmask = String } = grouping;
  const preset: Preset<CheckedReading> = {
    ...grouping,
    read(text) {
      const reading = read(grouping, text);
      return { ...reading, issue: check(reading.data) };
    },
    format: ({ data }) => layOut(data),
    fixup: ({ data, issue }) => layOut(issue ? data : finish(data)),
    unmask: ({ data, issue }) => (issue ? data : unmask(data)),
    check: ({ issue }) => issue,
    guide({ data, issue }) {
      if (issue?.code !== 'incomplete') return '';
      const [text, full] = [layOut(data), layOut(complete(data))];
      if (!full.startsWith(text)) return '';
      return full.slice(text.length).replace(new RegExp(isData, 'g'), '_');
    },
    edit(state, action, { keys }) {
      const result = edit(grouping, state, action);
      const isSpare =
        grouping.hasCheckDigit &&
        result.refused?.code === 'too-long' &&
        keyOf(action) === keys.slice(-1) &&
        !check(read(grouping, state.text).data);
      // As shorthand, the keys are not compared with their paste, which has a digit too many.
      return isSpare ? { ...state, isShorthand: true } : result;
    },
    opensAppendix: (keys, { text, start }) =>
      !!grouping.appendix?.test(keys) && !check(read(grouping, text.slice(0, start)).data),
  };
  return defineMask(preset);
}
