import { createCache, spellRegExp } from '../cache.js';
import { NO_MASK } from '../no-mask.js';
import { createMask } from '../pattern-mask.js';
import { checkPrefixes } from '../read/extract.js';
import { warnOfOptions, warnOfPattern } from '../warn.js';
import { createProgram } from './program.js';
import { checkSlots } from './slots.js';
import { tokenize } from './tokenize.js';
import type { Mask, MaskOptions, PatternMask } from '../types.js';

const cached = /* @__PURE__ */ createCache<Mask>();

/**
 * Compiles a pattern, or a list of patterns to choose from. Equal arguments give the same object
 * while it stays in a bounded cache.
 *
 * @throws MaskSyntaxError for a pattern that breaks the rules of the language.
 */
export function compileMask(source: string, options?: MaskOptions): PatternMask;
export function compileMask(source: string | readonly string[], options?: MaskOptions): Mask;
export function compileMask(source: string | readonly string[], options?: MaskOptions): Mask {
  if (source === '') return NO_MASK;

  // This runs on every render of an input, so the usual case builds no JSON.
  const isBare = typeof source === 'string' && !options;
  const key = isBare ? `=${source}` : JSON.stringify([source, options], options && spellRegExp);
  return cached(key, () => compile(source, options ?? {}));
}

/** What the components take as a mask. */
export type MaskSource = string | readonly string[] | Mask;

export const toMask = (mask: MaskSource | null | undefined): Mask =>
  mask && typeof mask === 'object' && 'edit' in mask ? mask : compileMask(mask ?? '');

function compile(source: string | readonly string[], options: MaskOptions): Mask {
  warnOfOptions('compileMask', options, 'slots pad prefixes');
  checkSlots(options.slots);
  checkPrefixes(options.prefixes);
  const [first, ...others] = [source].flat().map((pattern: unknown) => {
    if (typeof pattern !== 'string' || !pattern) return fail();
    const tokens = tokenize(pattern, options);
    warnOfPattern(pattern, tokens);
    return createProgram(tokens, options.pad === 'end');
  });
  if (!first) fail();
  const mask = createMask([first, ...others], options.prefixes);
  return Object.freeze(typeof source === 'string' ? { ...mask, tokens: first.tokens } : mask);
}

function fail(): never {
  throw new TypeError('A mask is a pattern such as "DD-DD", or a list of non-empty patterns.');
}
