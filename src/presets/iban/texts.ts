import { issuesOf } from '../../mask/wording.js';

export const IBAN_TEXTS = {
  'iban.start': 'An IBAN starts with two letters for the country and two digits. Enter those.',
  'iban.country': ({ country }: { country: string }): string =>
    `No IBAN starts with ${country}. Check the first two letters.`,
  'iban.tooLong': ({ country, count }: { country: string; count: number }): string =>
    `The IBAN is too long. One that starts with ${country} has ${count} characters.`,
  'iban.checksum': 'This is not an IBAN. Check it for a mistyped character.',
};

export const ibanIssue = /* @__PURE__ */ issuesOf(IBAN_TEXTS);
