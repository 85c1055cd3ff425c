import { toPlain } from '../characters.js';
import type { MaskOptions, SlotDefinition, Token } from '../types.js';

// Joiners (U+200C, U+200D) count as printable: Persian words and emoji are spelled with them.
const PRINTABLE = /[^\s\p{Cc}\p{Cs}\p{Bidi_C}\u00ad\u200b\u2060]/u;

const BUILT_IN: Readonly<Record<string, RegExp>> = {
  A: /[A-Za-z]/,
  B: /[01]/,
  C: /[A-Za-z\d]/,
  D: /\d/,
  F: /[\w$.-]/,
  G: /[\w$. -]/,
  H: /[A-Fa-f\d]/,
  I: /[\d,-]/,
  J: /[\d.,-]/,
  N: /\d/,
  P: /[\w$./-]/,
  Q: /[\w$./ -]/,
  S: /[+-]/,
  W: /[\w$-]/,
  X: PRINTABLE,
  Y: new RegExp(`\\p{Zs}|${PRINTABLE.source}`, 'u'),
};

export function checkSlots(slots: MaskOptions['slots'] = {}): void {
  for (const [letter, slot] of Object.entries<Partial<SlotDefinition> | undefined>(slots)) {
    if (!/^[^\p{Ll}\\<>!{}]$/u.test(letter) || !(slot?.accepts instanceof RegExp)) {
      throw new TypeError(
        `Bad slot "${letter}": give one upper-case letter and a RegExp, as in { Z: { accepts: /[1-9]/ } }.`,
      );
    }
  }
}

/** The definition of an upper-case slot letter under the case sign in force. */
export function defineSlot(
  letter: string,
  sign: SlotDefinition['case'],
  slots: MaskOptions['slots'],
): SlotDefinition | undefined {
  const custom = slots?.[letter];
  const builtIn = BUILT_IN[letter];
  if (!custom) return builtIn && { accepts: builtIn, case: sign };

  // A converted character has to fit its slot again when the text is next read.
  const conversion = sign ?? custom.case;
  const { source, flags } = custom.accepts;
  // The `g` and `y` flags would make `test` depend on earlier calls.
  const ownFlags = conversion ? flags.replace(/[gyi]/g, '') + 'i' : flags.replace(/[gy]/g, '');
  return { accepts: new RegExp(`^(?:${source})$`, ownFlags), case: conversion };
}

export const takes = (token: Token, char: string): boolean =>
  token.kind !== 'filler' && token.accepts.test(char);

/** What `token` writes for the character, or `''` if it does not take it. */
export function fit(token: Token, char: string): string {
  const plain = toPlain(char);
  if (token.kind === 'filler') return char === token.char || plain === token.char ? token.char : '';

  const taken = takes(token, char) ? char : plain !== char && takes(token, plain) ? plain : '';
  if (!token.case) return taken;
  const converted = token.case === 'upper' ? taken.toUpperCase() : taken.toLowerCase();
  return converted.length === taken.length ? converted : taken;
}
