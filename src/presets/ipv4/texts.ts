import type { About } from '../../mask/texts.js';
import { issuesOf } from '../../mask/wording.js';

export const IPV4_TEXTS = {
  'ipv4.tooLarge': ({ text }: About): string =>
    `${text} is too large. Enter a number from 0 to 255.`,
  'ipv4.incomplete': 'The address is incomplete. Enter four numbers, with dots between them.',
};

export const ipv4Issue = /* @__PURE__ */ issuesOf(IPV4_TEXTS);
