import type { Programs } from '../read/read.js';
import type { Mask } from '../types.js';

const DIGIT_CLASSES = ['\\d', '[01]'];

export function chooseInputMode(programs: Programs): Mask['inputMode'] {
  const takesOnlyDigits = programs.every(({ tokens }) =>
    tokens.every(
      (token) => token.kind === 'filler' || DIGIT_CLASSES.includes(token.accepts.source),
    ),
  );
  if (!takesOnlyDigits) return 'text';

  // In a list, leading fillers choose the pattern; where those and the length tie, a separator does.
  const leads = programs.map(({ tokens, firstSlot }) =>
    tokens
      .slice(0, firstSlot)
      .map(({ char }) => char)
      .join('')
      .replace(/[\s(]/g, ''),
  );
  const shapes = programs.map(({ slots }, at) =>
    [leads[at], slots.reduce((digits, { max }) => digits + max, 0)].join(),
  );
  if (new Set(shapes).size < programs.length) return 'text';

  // A group of free length is ended by any separator, and the decimal keypad has one.
  const needsSeparator = programs.some(({ slots }) =>
    slots.slice(0, -1).some(({ min, max }) => min < max),
  );
  if (new Set(leads).size === 1) return needsSeparator ? 'decimal' : 'numeric';
  return !needsSeparator && /^[\d+]*$/.test(leads.join('')) ? 'tel' : 'text';
}
