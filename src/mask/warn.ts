import type { Token } from './types.js';

/* Warnings for the developer. A production build drops all that is behind the test of `NODE_ENV`. */

declare const process: { env: { NODE_ENV?: string } };

/** What other libraries call our options, where the spelling gives no hint. */
const FOREIGN: Partial<Record<string, string>> = {
  thousandSeparator: 'groupSeparator',
  thousandsSeparator: 'groupSeparator',
  useGrouping: 'grouping',
  radix: 'decimalSeparator',
  scale: 'decimals',
  precision: 'decimals',
  maximumFractionDigits: 'decimals',
  minimumFractionDigits: 'fixedDecimals',
  padFractionalZeros: 'fixedDecimals',
  postfix: 'suffix',
  allowNegative: 'min',
  definitions: 'slots',
};

const FOREIGN_SLOTS: Partial<Record<string, string>> = {
  9: 'D',
  0: 'D',
  '#': 'D',
  '*': 'C',
  a: 'A',
};

/** How many characters have to be added, removed or changed to turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const char of from) {
    const above = row;
    row = [];
    for (const [at, cost] of above.entries()) {
      const changed = (above[at - 1] ?? Infinity) + Number(char !== to[at - 1]);
      row.push(Math.min(cost + 1, (row[at - 1] ?? Infinity) + 1, changed));
    }
  }
  return row.at(-1) ?? 0;
}

function findNearest(name: string, known: readonly string[]): string {
  const lower = name.toLowerCase();
  const gap = (other: string): number => {
    if (other === FOREIGN[name]) return -1;
    const isStart = lower.startsWith(other.toLowerCase());
    return isStart ? 0 : distance(lower, other.toLowerCase()) / (name.length + other.length);
  };
  return known.reduce((nearest, other) => (gap(other) < gap(nearest) ? other : nearest));
}

const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`Maskwright: ${message}`);
  warned.add(message);
}

/** `names` are the known options, with spaces between them. */
export function warnOfOptions(owner: string, options: object, names: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const known = names.split(' ');
      for (const name of Object.keys(options).filter((each) => !known.includes(each))) {
        warnOnce(
          `${owner} ignores the unknown option "${name}". Did you mean "${findNearest(name, known)}"?`,
        );
      }
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}

/** In other libraries 9, 0, # and * are slots, and `a` is a mandatory letter. */
export function warnOfPattern(pattern: string, tokens: readonly Token[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const hasSlot = tokens.some(
        ({ kind, char, min }) => kind !== 'filler' && (min || char !== 'A'),
      );
      const ours = pattern.replace(/\\.|\{\d+\}|[90#*a]/g, (item) => FOREIGN_SLOTS[item] ?? item);
      if (hasSlot || ours === pattern.replaceAll('a', 'A') || ours === pattern) return;
      warnOnce(
        `in the pattern "${pattern}", 9, 0, # and * are fixed text and take no input. Did you mean "${ours}"?`,
      );
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}
