import { isLetterOrDigit } from '../mask/characters.js';

/** Hides all letters and digits but the last `visible`. A text no longer than that is hidden whole. */
export function concealText(text: string, visible: number): string {
  const chars = Array.from(text);
  const count = chars.filter(isLetterOrDigit).length;
  let toHide = count > visible ? count - visible : count;
  return chars.map((char) => (isLetterOrDigit(char) && toHide-- > 0 ? '•' : char)).join('');
}
