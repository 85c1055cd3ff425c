import type { About } from '../../mask/texts.js';
import { issuesOf } from '../../mask/wording.js';

export const TIME_TEXTS = {
  'time.noHour': ({ text, min, max }: About & { min: number; max: number }): string =>
    `There is no hour ${text}. Enter one from ${min} to ${max}.`,
  'time.noMinute': ({ text }: About): string =>
    `There is no minute ${text}. Enter one from 0 to 59.`,
  'time.noSecond': ({ text }: About): string =>
    `There is no second ${text}. Enter one from 0 to 59.`,
  'time.missingHour': 'The time is incomplete. Enter the hours.',
  'time.missingMinute': 'The time is incomplete. Enter the minutes.',
  'time.missingSecond': 'The time is incomplete. Enter the seconds.',
  'time.missingPeriod': 'The time is incomplete. Enter A for AM or P for PM.',
  'time.hourAtOdds': ({ period }: { period: string }): string =>
    `With ${period}, enter an hour from 1 to 12.`,
  'time.decimal': 'This could be a decimal number of hours. Write two digits for the minutes.',
  'time.decimalDuration':
    'This could be a decimal number of hours. Write a colon before the minutes.',
};

export const timeIssue = /* @__PURE__ */ issuesOf(TIME_TEXTS);
