import { toMask, type MaskSource } from '../compile/compile.js';
import type { Mask } from '../types.js';
import { guideOf, translate, type MaskWording } from '../wording.js';
import { checksOf } from './checks.js';

/** The mask with its messages and its guide in another language, for a server or a schema. */
export function localizeMask(source: MaskSource, locale: MaskWording): Mask {
  const mask = toMask(source);
  return Object.freeze({
    ...mask,
    ...checksOf((text) => {
      const result = mask.parse(text);
      return result.ok ? result : { ok: false, issue: translate(result.issue, locale) };
    }),
    isValid: mask.isValid,
    guide: (text) => guideOf(mask, text, locale.guide),
    edit(state, action) {
      const result = mask.edit(state, action);
      return result.refused ? { ...result, refused: translate(result.refused, locale) } : result;
    },
  } satisfies Mask);
}
