import { issuesOf } from '../../mask/wording.js';

export const PHONE_TEXTS = {
  'phone.twofold': ({ first, second }: { first: string; second: string }): string =>
    `This could be ${first} or ${second}. Start it with + and the country code.`,
  'phone.missingCode': 'The country code is missing. Start with + and the code.',
  'phone.tooLong': 'The number is too long. Shorten it, or start with + for another country.',
  'phone.unknownCode': 'No country has this code. Check the code.',
  'phone.incomplete': 'The number is incomplete. Check the area code, and enter all its digits.',
  'phone.unknown': 'There is no such phone number. Check the area code and the digits after it.',
};

export const phoneIssue = /* @__PURE__ */ issuesOf(PHONE_TEXTS);
