import type { About } from '../mask/texts.js';
import { issuesOf } from '../mask/wording.js';

/** What several ready masks say of the way in which a value is entered. */
export const ENTRY_TEXTS = {
  'entry.appendix': ({ text }: About): string =>
    `“${text}” would join the digits before it. Leave it out, or press Backspace to change them.`,
  'entry.wholeValue': 'That is a whole value. Select all of the field to paste it.',
  'entry.unsplit': 'These digits can be split in more than one way. Put separators between them.',
};

export const entryIssue = /* @__PURE__ */ issuesOf(ENTRY_TEXTS);
