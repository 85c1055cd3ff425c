import { MaskedInput, type Locale } from 'maskwright';
import { zodMask } from 'maskwright/forms';
import { de } from 'maskwright/locales/de';
import { dateMask } from 'maskwright/presets';

export const parts: [Locale, unknown, unknown] = [de, MaskedInput, zodMask(dateMask())];

// @ts-expect-error -- the types are real, and not `any`
dateMask({ min: 1 });
