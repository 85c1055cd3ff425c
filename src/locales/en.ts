import { GRID_TEXTS } from '../records/texts.js';
import { IMPORT_TEXTS } from '../import/texts.js';
import { FIELD_TEXTS, KEEP_TEXTS } from '../input/texts.js';
import { DOUBT_TEXTS } from '../react/texts.js';
import { ISSUE_TEXTS } from './issue-texts.js';
import type { Locale } from './types.js';

/** English, which is the default without this import. Spread it to change a few messages. */
export const en: Locale = {
  issues: ISSUE_TEXTS,
  guide: { year: 'YYYY', month: 'MM', day: 'DD', hour: 'HH', minute: 'MM', second: 'SS' },
  field: { ...FIELD_TEXTS, ...DOUBT_TEXTS, ...KEEP_TEXTS },
  grid: GRID_TEXTS,
  import: IMPORT_TEXTS,
};
