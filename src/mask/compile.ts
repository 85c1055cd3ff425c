import { NO_MASK } from './no-mask.js';
import { createMask } from './pattern-mask.js';
import { createProgram } from './program.js';
import { checkSlots } from './slots.js';
import { tokenize } from './tokenize.js';
import type { Mask, MaskOptions, PatternMask } from './types.js';

const CACHE_SIZE = 256;

/** In order of last use. */
const cache = new Map<string, Mask>();

/**
 * Compiles a pattern, or a list of patterns to choose from. Equal arguments give the same object
 * while it stays in a bounded cache.
 *
 * @throws MaskSyntaxError for a pattern that breaks the rules of the language.
 */
export function compileMask(source: string, options?: MaskOptions): PatternMask;
export function compileMask(source: string | readonly string[], options?: MaskOptions): Mask;
export function compileMask(source: string | readonly string[], options: MaskOptions = {}): Mask {
  if (source === '') return NO_MASK;

  // A replacer slows `stringify` down, and this runs on every render of an input.
  const slots = options.slots && JSON.stringify(options.slots, spellRegExp);
  const key = JSON.stringify([source, options.pad, slots]);
  const mask = cache.get(key) ?? compile(source, options);
  cache.delete(key);
  cache.set(key, mask);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value ?? key);
  return mask;
}

const spellRegExp = (_: string, value: unknown): unknown =>
  value instanceof RegExp ? [value.source, value.flags] : value;

function compile(source: string | readonly string[], options: MaskOptions): Mask {
  checkSlots(options.slots);
  const [first, ...others] = [source].flat().map((pattern: unknown) => {
    if (typeof pattern !== 'string' || !pattern) return fail();
    return createProgram(tokenize(pattern, options), options.pad === 'end');
  });
  const mask = createMask([first ?? fail(), ...others]);
  return Object.freeze(typeof source === 'string' ? { ...mask, tokens: first?.tokens } : mask);
}

function fail(): never {
  throw new TypeError('A mask is a pattern such as "DD-DD", or a list of non-empty patterns.');
}
