import { issuesOf } from '../../mask/wording.js';

export const NUMBER_TEXTS = {
  'number.missing': 'There is no number. Enter one.',
  'number.tooSmall': ({ min }: { min: string }): string =>
    `The number is too small. Enter ${min} or more.`,
  'number.tooLarge': ({ max }: { max: string }): string =>
    `The number is too large. Enter ${max} or less.`,
  'number.decimals': ({ count }: { count: number }): string =>
    `There is room for ${count} decimal ${count > 1 ? 'places' : 'place'}. Round the number.`,
  'number.noDecimals': 'There is no room for decimals. Enter a whole number.',
  'number.markStays':
    'Without its decimal mark this would be another number. Delete the decimals first.',
  'number.secondMark': 'The number has a decimal mark already. Move to it to enter decimals.',
  'number.sign': 'A number has one sign, before its digits. Enter it there.',
  'number.negative': 'The number cannot be negative. Leave out the minus.',
  'number.twofold': ({ mark }: { mark: string }): string =>
    `This number can be read in more than one way. Write it without group marks, and with “${mark}” before any decimals.`,
};

export const numberIssue = /* @__PURE__ */ issuesOf(NUMBER_TEXTS);
