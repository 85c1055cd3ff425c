import { OWN_TEXTS } from '../mask/own/texts.js';
import { VALUE_TEXTS } from '../mask/texts.js';
import { CARD_TEXTS } from '../presets/card/texts.js';
import { DATE_TEXTS } from '../presets/date/texts.js';
import { IBAN_TEXTS } from '../presets/iban/texts.js';
import { IPV4_TEXTS } from '../presets/ipv4/texts.js';
import { NUMBER_TEXTS } from '../presets/number/texts.js';
import { PHONE_TEXTS } from '../presets/phone/texts.js';
import { ENTRY_TEXTS } from '../presets/texts.js';
import { TIME_TEXTS } from '../presets/time/texts.js';

/** The English messages of all masks. Each keeps its own, so that a bundle has only those it can show. */
export const ISSUE_TEXTS = {
  ...VALUE_TEXTS,
  ...OWN_TEXTS,
  ...ENTRY_TEXTS,
  ...NUMBER_TEXTS,
  ...DATE_TEXTS,
  ...TIME_TEXTS,
  ...CARD_TEXTS,
  ...IBAN_TEXTS,
  ...IPV4_TEXTS,
  ...PHONE_TEXTS,
};
