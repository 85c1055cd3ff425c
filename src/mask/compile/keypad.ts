import type { Mask } from '../types.js';
import { isFree, type Programs } from './program.js';

const DIGIT_CLASSES = ['\\d', '[01]'];

export function chooseInputMode(programs: Programs): Mask['inputMode'] {
  const takesOnlyDigits = programs.every(({ classes }) =>
    classes.every(({ source }) => DIGIT_CLASSES.includes(source)),
  );
  if (!takesOnlyDigits) return 'text';

  // In a list, leading fillers choose the pattern; where those and the length tie, a separator does.
  const leads = programs.map(({ shape, firstSlot }) =>
    shape.slice(0, firstSlot).replace(/[\s(]/g, ''),
  );
  const shapes = programs.map(({ slots }, at) =>
    [leads[at], slots.reduce((digits, { max }) => digits + max, 0)].join(),
  );
  if (new Set(shapes).size < programs.length) return 'text';

  // A group of free length is ended by any separator, and the decimal keypad has one.
  const needsSeparator = programs.some(({ slots }) => slots.slice(0, -1).some(isFree));
  if (new Set(leads).size === 1) return needsSeparator ? 'decimal' : 'numeric';
  return !needsSeparator && /^[\d+]*$/.test(leads.join('')) ? 'tel' : 'text';
}
