import type { Setup } from './page/main.js';
import type { Scenario } from './scenarios.js';
import {
  autofill,
  copy,
  keys,
  leave,
  output,
  paste,
  select,
  settlesAt,
  shows,
  value,
} from './steps.js';

/** A parent that stores the raw value, which `output` then shows. */
const stored = (preset: Setup['preset'], initial = ''): Setup => ({
  fixture: 'parent',
  stores: 'raw',
  preset,
  initial,
});
const money = (initial?: string) => stored(['numberMask', { currency: 'USD' }], initial);
const dayFirst = (initial?: string) => stored(['dateMask', { locale: 'en-GB' }], initial);
const british = stored(['phoneMask', { country: 'GB' }]);
const E164 = '+442079460958';

// prettier-ignore
export const readyMasks: Record<string, Scenario[]> = {
  numbers: [
    ['Backspace regroups', money('1234567'), select('$1,23|4,567'), keys('{Backspace}'), shows('$12|4,567')],
    ['the first digit can be replaced', money('80000'), select('$8|0,000'), keys('{Backspace}9'), shows('$9|0,000'), output('90000')],
    ['Delete leaves the mark', money('123.12'), select('$123|.12'), keys('{Delete}'), shows('$123.|12'), output('123.12')],
    ['the mark is stepped over', money('12.5'), select('$12|.50'), keys('.'), shows('$12.|50')],
    ['a comma is a decimal key', money(), keys('1,2'), shows('$1.2|'), leave, value('$1.20'), output('1.2')],
    ['or a group mark', money(), keys('1,234.50'), shows('$1,234.50|'), output('1234.5')],
    ['also under a late parent', { ...money(), answers: 'late' }, keys('1,234.50'), settlesAt('$1,234.50|')],
    ['decimals do not join a whole number', stored(['numberMask', { decimals: 0 }]), keys('12.50'), shows('12|')],
    ['undo keeps a comma open', money(), keys('1,235{Control+z}4'), shows('$1,234|')],
    ['a typed unit', stored(['numberMask', { prefix: 'Rs. ' }]), keys('Rs. 12'), shows('Rs. 12|'), output('12')],
    ['a foreign paste', money(), copy('1.234,56'), paste, shows('$1,234.56|'), keys('{Control+z}'), shows('|')],
    ['a suffix', stored(['numberMask', { locale: 'de', suffix: ' kg' }], '1234.5'), keys('{Backspace}7'), shows('1.234,7| kg'), output('1234.7')],
    ['the Swiss mark of any engine', stored(['numberMask', { locale: 'de-CH' }]), autofill('1’234.5'), value("1'234.5")],
  ],
  'dates and times': [
    ['padding', dayFirst(), keys('1/1/2000'), shows('01/01/2000|'), output('2000-01-01')],
    ['a paste with other separators', dayFirst(), copy('5.11.2019'), paste, shows('05/11/2019|')],
    ['a month is changed in place', dayFirst('2017-10-31'), select('31/10|/2017'), keys('{Backspace}{Backspace}09'), shows('31/09|/2017')],
    ['overtyping', { ...dayFirst('2016-10-07'), mode: 'overwrite' }, select('|07/10/2016'), keys('3003'), output('2016-03-30')],
    ['only the year changes', stored(['dateMask', { locale: 'ja' }], '1999-11-18'), select('1999|/11/18'), keys('{Backspace}'), shows('199|/11/18')],
    ['a new time before its period', stored(['timeMask', { hour12: true }], '13:05'), select('‹01:05› PM'), keys('230'), leave, value('02:30 PM'), output('14:30')],
    ['twelve hours', stored(['timeMask', { hour12: true }]), keys('1:05 pm'), shows('01:05 PM|'), output('13:05')],
  ],
  'phones and identifiers': [
    ['a typed national number', british, keys('02079460958'), shows('020 7946 0958|'), output(E164)],
    ['a pasted international one', british, copy('+44 (0)20 7946 0958'), paste, output(E164), leave, value('020 7946 0958')],
    ['an autofilled one', british, autofill('2079460958'), output(E164)],
    ['a card changes its brand', stored(['cardMask'], '4378282246'), select('4|378 2822 46'), keys('{Backspace}'), shows('|3782 82246')],
    ['an IBAN in lower case', stored(['ibanMask']), keys('gb82west1'), shows('GB82 WEST 1|')],
    ['a prefix length does not join an address', stored(['ipv4Mask']), keys('10.0.0.1/24'), shows('10.0.0.1|')],
    ['an address', stored(['ipv4Mask']), keys('10.0.0.1'), leave, value('10.0.0.1')],
  ],
};
