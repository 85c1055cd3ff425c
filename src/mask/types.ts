import type { GuideWords } from './wording.js';

export interface SlotDefinition {
  /** Tested against one whole character. Under case conversion it ignores case. */
  readonly accepts: RegExp;
  /** The conversion that applies where no `>` or `<` is in force. */
  readonly case?: 'upper' | 'lower' | undefined;
}

export interface MaskOptions {
  /** Adds or replaces slot letters; the lower-case twin is the optional one. */
  readonly slots?: Readonly<Record<string, SlotDefinition>> | undefined;
  /** The side on which number groups are padded; `'end'` suits fractions. @default 'start' */
  readonly pad?: 'start' | 'end' | undefined;
  /**
   * What people may enter before a whole phone number, such as `['+7', '8']`. Inputs leave it out.
   * @default `+1` and `1` for ten digits grouped 3-3-4, and else any country code with its `+`
   */
  readonly prefixes?: readonly string[] | undefined;
}

/** A run of slots of one class, or one number group. It holds `min` to `max` characters. */
export interface SlotToken extends SlotDefinition {
  readonly kind: 'slot' | 'number';
  /** The slot letter, in upper case. */
  readonly char: string;
  readonly min: number;
  readonly max: number;
}

/** One character that the mask writes, and that a person may type or leave out. */
export interface FillerToken {
  readonly kind: 'filler';
  readonly char: string;
  readonly min: 0;
  readonly max: 1;
}

export type Token = SlotToken | FillerToken;

export interface MaskIssue {
  readonly code:
    'incomplete' | 'invalid-character' | 'too-long' | 'out-of-range' | 'checksum' | 'ambiguous';
  /** Where the trouble is, as a string index into the NFC form of the text. */
  readonly index: number;
  /** A sentence for the person, with the remedy. It is English unless a locale was asked for. */
  readonly message: string;
  /** Names the message, as `value.missingDigits` does. A message of the app's own has no key. */
  readonly key?: string | undefined;
  /** What the message tells, such as `{ count: 7 }`. */
  readonly values?: Readonly<Record<string, string | number>> | undefined;
}

export type ParseResult =
  | { readonly ok: true; readonly value: string; readonly raw: string }
  | { readonly ok: false; readonly issue: MaskIssue };

/** Text and selection; `start` and `end` are string indexes, as in the DOM. */
export interface EditState {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What the last edit knew that its text does not show. Pass it on to the next one. */
  readonly memo?: string | undefined;
}

export type EditMode = 'shift' | 'keep' | 'overwrite';

export type EditAction = (
  | {
      /** One character is a key; more is a paste. */
      readonly type: 'insert';
      readonly text: string;
    }
  | {
      readonly type: 'delete';
      readonly direction: 'backward' | 'forward';
      /** How far a deletion without a selection reaches, for words and lines. @default 1 */
      readonly length?: number | undefined;
    }
  | {
      /** New text for the whole field, as from autofill. */
      readonly type: 'replace';
      readonly text: string;
    }
) & {
  /** @default 'shift', or 'keep' in dates, times and IPv4 */
  readonly mode?: EditMode | undefined;
};

/** What an edit left out and why. `index` points into the text of the action. */
export interface Refusal extends MaskIssue {
  readonly text: string;
}

export interface EditResult extends EditState {
  readonly refused?: Refusal;
  /** The keys so far mean more than their paste, as `429` does for `04/29`. They raise no doubt. */
  readonly isShorthand?: true;
}

/** The part of Standard Schema v1 that a mask implements. */
export interface StandardProps {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: string; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string }[] };
  readonly types?: { readonly input: string; readonly output: string } | undefined;
}

/** The one interface that components know. Its functions need no `this`. */
export interface Mask {
  readonly minLength: number;
  readonly maxLength: number;
  /** The smallest keypad that has every key the mask needs. */
  readonly inputMode: 'text' | 'numeric' | 'decimal' | 'tel';
  /** Whether it takes running text, where spell-check and the page's direction belong. */
  readonly prose: boolean;
  /** The text as shown while typing. */
  readonly format: (text: string) => string;
  /** The finished form. */
  readonly fixup: (text: string) => string;
  /** The raw value. For a pattern: the characters in slots, without fillers. */
  readonly unmask: (text: string) => string;
  /** Nothing dropped and nothing mandatory missing; fillers may be left out. */
  readonly isValid: (text: string) => boolean;
  /** The check for servers and imports: forgives spelling, refuses loss. */
  readonly parse: (text: string) => ParseResult;
  /**
   * Turns a stored value (raw, masked or a number) into text that the other methods read rightly.
   * They read as a person writes, and to a German `1.234` is not the number 1.234. Pass a number
   * as a number, so that it is never taken for masked text.
   */
  readonly fromValue: (value: string | number) => string;
  /**
   * The part of a longer text that is its one complete value, if the rest may go: a label, an
   * extension or a country code. Inputs ask this of a text that `parse` refuses.
   */
  readonly extract?: ((text: string) => string | undefined) | undefined;
  readonly edit: (state: EditState, action: EditAction) => EditResult;
  /** What is still to come after `format(text)`, such as `__-____`. */
  readonly guide: (text: string) => string;
  /** The guide of a date or a time, in the words of a language. */
  readonly guideIn?: ((text: string, words: GuideWords) => string) | undefined;
  /** The text after an arrow key: 1 is up, and -1 down. Nothing if there is no step to take. */
  readonly step?: ((text: string, direction: 1 | -1) => string | undefined) | undefined;
  readonly '~standard': StandardProps;
}

export interface PatternMask extends Mask {
  readonly tokens: readonly Token[];
}
