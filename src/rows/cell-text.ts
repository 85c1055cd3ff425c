/** The text of a cell. It never throws, and `null` and `undefined` give `''`. */
export function cellText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  try {
    return typeof value === 'object' ? objectText(value) : (value as number).toString();
  } catch {
    // An object that contains itself, or whose getter throws.
    return '[object]';
  }
}

/** The message of whatever was thrown. It is never empty for an `Error`. */
export const describeError = (error: unknown): string =>
  cellText((error as Partial<Error> | null)?.message) || cellText(error);

function objectText(value: object): string {
  if (value instanceof Date) return isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (value instanceof Uint8Array) {
    return `\\x${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }
  const hasOwnText =
    !Array.isArray(value) &&
    typeof value.toString === 'function' &&
    value.toString !== Object.prototype.toString;
  // Decimal and date classes know their own text.
  return hasOwnText ? (value as Error).toString() : JSON.stringify(value, keepVisible);
}

/** JSON has no form for these, and would throw or write `{}`. */
function keepVisible(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
