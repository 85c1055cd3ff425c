import { issuesOf } from '../../mask/wording.js';

export const CARD_TEXTS = {
  'card.tooLong': ({ count }: { count: number }): string =>
    `The number is too long. A card of this kind has at most ${count} digits.`,
  'card.checksum': 'This is not a card number. Check it for a mistyped or missing digit.',
};

export const cardIssue = /* @__PURE__ */ issuesOf(CARD_TEXTS);
