import type { GRID_TEXTS } from '../records/texts.js';
import type { IMPORT_TEXTS } from '../import/texts.js';
import type { FIELD_TEXTS, KEEP_TEXTS } from '../input/texts.js';
import type { DOUBT_TEXTS } from '../react/texts.js';
import type { GuideWords } from '../mask/wording.js';
import type { ISSUE_TEXTS } from './issue-texts.js';

/* eslint-disable @typescript-eslint/no-empty-object-type -- an interface keeps its name in errors */
interface IssueMessages extends Readonly<typeof ISSUE_TEXTS> {}
// Optional, so that a locale that an app wrote without them still compiles.
type DoubtMessages = Partial<typeof DOUBT_TEXTS & typeof KEEP_TEXTS>;
interface FieldMessages extends Readonly<typeof FIELD_TEXTS & DoubtMessages> {}
interface ImportMessages extends Readonly<typeof IMPORT_TEXTS> {}
interface TableMessages extends Readonly<typeof GRID_TEXTS> {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

/** Every message in one language. A missing key is a type error, and at run time it shows in English. */
export interface Locale {
  /** The messages of masks, by the `key` of their issue. */
  readonly issues: IssueMessages;
  /** What the guide shows for each part of a date or a time. */
  readonly guide: GuideWords;
  readonly field: FieldMessages;
  readonly grid: TableMessages;
  readonly import: ImportMessages;
}
