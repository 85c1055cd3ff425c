import { issuesOf } from '../wording.js';

export const OWN_TEXTS = {
  'value.unfinished': 'The value is incomplete. Finish or correct it.',
  'value.twofold': 'This can be read in more than one way. Check how the value is grouped.',
};

export const ownIssue = /* @__PURE__ */ issuesOf(OWN_TEXTS);
