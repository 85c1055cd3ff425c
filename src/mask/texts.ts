export interface About {
  /** What the person entered. */
  text: string;
}

/** People's text, as a message shows it. */
function quote(text: string): string {
  if (!text.trim()) return /[\t\r\n]/.test(text) ? 'a tab or line break' : 'a space';
  return `“${text.length > 20 ? `${text.slice(0, 20)}…` : text}”`;
}

const subject = (text: string): string => quote(text).replace(/^a/, 'A');

/** The English messages that any mask may give. */
export const VALUE_TEXTS = {
  'value.notText': 'Expected a string.',
  'value.overLimit': ({ limit }: { limit: number }): string =>
    `The text has over ${limit} characters. Shorten it.`,
  'value.misfit': ({ text }: About): string =>
    `${subject(text)} is not allowed here. Use another character.`,
  'value.surplus': ({ text }: About): string =>
    `There is no room for ${quote(text)}. Shorten the value.`,
  'value.missingDigits': ({ count }: { count: number }): string =>
    `The value is incomplete. Enter ${count} more digit${count > 1 ? 's' : ''}.`,
  'value.missingCharacters': ({ count }: { count: number }): string =>
    `The value is incomplete. Enter ${count} more character${count > 1 ? 's' : ''}.`,
  'value.decimalMark': ({ text }: About): string =>
    `${quote(text)} looks like a decimal mark. Enter a whole number.`,
  'value.regrouped': ({ text }: About): string =>
    `${subject(text)} is not allowed here. Check how the value is grouped.`,
  'value.countryCode': ({ code }: { code: string }): string =>
    `There is no room for the country code +${code}. Enter a national number.`,
  'value.plus': '“+” starts a country code, which has no room here. Enter a national number.',
  'paste.cut': ({ text }: About): string => `${subject(text)} was left out.`,
  'paste.cutCountryCode': ({ code }: { code: string }): string =>
    `The country code +${code} was left out.`,
  'doubt.leftOut': ({ text }: About): string => `${subject(text)} was left out. Check the value.`,
  'doubt.readAs': ({ keys, text }: About & { keys: string }): string =>
    `${quote(keys)} was read as ${quote(text)}. Check the value.`,
};
