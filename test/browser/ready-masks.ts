import type { Setup } from './page/main.js';
import type { Scenario } from './scenarios.js';
import {
  autofill,
  click,
  copy,
  forget,
  heard,
  holds,
  keys,
  leave,
  output,
  paste,
  script,
  select,
  settlesAt,
  shows,
  value,
  wait,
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
const till = stored(['numberMask', { currency: 'USD', entry: 'cents' }]);
const recipe = (name: string, initial?: string) => stored(['recipe', name], initial);
const code: Setup = { fixture: 'code' };

const accepted = holds('input.validity.valid', true);
const held = holds('input.validity.valid', false);
const boxes = (text: string) => holds(`find('.mw-code-boxes').textContent`, text);
const activeBox = (place: number) =>
  holds(`find('.mw-code-box:nth-child(${place})').hasAttribute('data-active')`, true);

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
    ['cents fill from the right', till, keys('12345{Backspace}'), shows('$12.34|'), output('12.34'), accepted],
    ['cents under a late parent', { ...till, answers: 'late' }, keys('12345'), settlesAt('$123.45|'), output('123.45')],
    ['a typed mark at a till', till, keys('12.5'), shows('$12.50|'), accepted],
    ['a pasted digit is no cent', till, copy('5'), paste, shows('$5.00|'), output('5')],
    ['nor is it after a zero', { ...till, initial: '0' }, copy('5'), paste, shows('$5.00|')],
    ['a refused mark outlasts a concurrent render', { fixture: 'busy', preset: ['numberMask', { decimals: 0 }], doubt: false, onReject: null }, keys('12'), script('startRound()'), wait(100), keys('.'), output('1'), keys('50'), shows('12|')],
    ['React Aria reports a key that a render has overtaken', { fixture: 'aria', mask: 'DDD' }, keys('1'), script('input.checkValidity()'), forget, keys('2'), heard('onChange 12')],
    ['type number', { preset: ['numberMask'], type: 'number', max: 20000 }, keys('12345'), shows('12,345|'), accepted, keys('6'), held],
    ['a percentage', stored(['numberMask', { percent: true }]), keys('7.1'), shows('7.1|%'), output('0.071')],
    ['a year', stored(['numberMask', { grouping: false, decimals: 0 }]), keys('2024'), shows('2024|')],
    ['marks of its own', stored(['numberMask', { groupSeparator: ' ', decimalSeparator: ',', fixedDecimals: true }]), keys('1234.5'), leave, value('1 234,50')],
    ['arrow keys step, and undo', stored(['numberMask', { step: 0.1, max: 0.4, suffix: ' kg' }], '0.2'), keys('{ArrowUp}'), shows('0.3| kg'), keys('{ArrowUp}{ArrowUp}'), output('0.4'), keys('{Control+z}{ArrowDown}'), output('0.2')],
  ],
  'dates and times': [
    ['a first digit is padded', stored(['dateMask']), keys('4152024'), shows('04/15/2024|'), accepted],
    ['but not in a date of the other order', stored(['dateMask']), keys('25/12/2024'), shows('25/12/2024|'), held],
    ['an expiry', stored(['expiryMask']), keys('429'), shows('04/29|'), output('2029-04'), accepted],
    ['an autofilled expiry', stored(['expiryMask']), autofill('12/2028'), value('12/28'), output('2028-12')],
    ['a date with a time', stored(['dateTimeMask', { hour12: true }]), keys('4152024930p'), shows('04/15/2024, 09:30 PM|'), output('2024-04-15T21:30'), accepted],
    ['one typed as it is stored', stored(['dateTimeMask']), keys('2024-03-01T09:05'), shows('03/01/2024, 09:05|'), accepted],
    ['one with a time zone', stored(['dateTimeMask']), copy('2024-03-01T09:05Z'), paste, value('2024-03-01T09:05Z'), held],
    ['a range', stored(['dateRangeMask', { locale: 'de' }]), keys('1.3.2024 bis 5.3.2024'), shows('01.03.2024 – 05.03.2024|'), output('2024-03-01/2024-03-05'), accepted],
    ['a range that ends too early', stored(['dateRangeMask'], '2024-03-01/2024-03-05'), select('03/‹01›/2024 – 03/05/2024'), keys('9'), shows('03/09|/2024 – 03/05/2024'), held],
    ['a duration', stored(['durationMask']), keys('100:7'), output('100:07'), accepted, keys('5'), shows('100:75|'), held],
    ['a period in another script', stored(['timeMask']), copy('午後1:05'), paste, shows('13:05|')],
    ['padding', dayFirst(), keys('1/1/2000'), shows('01/01/2000|'), output('2000-01-01')],
    ['a paste with other separators', dayFirst(), copy('5.11.2019'), paste, shows('05/11/2019|')],
    ['a month is changed in place', dayFirst('2017-10-31'), select('31/10|/2017'), keys('{Backspace}{Backspace}09'), shows('31/09|/2017')],
    ['overtyping', { ...dayFirst('2016-10-07'), mode: 'overwrite' }, select('|07/10/2016'), keys('3003'), output('2016-03-30')],
    ['only the year changes', stored(['dateMask', { locale: 'ja' }], '1999-11-18'), select('1999|/11/18'), keys('{Backspace}'), shows('199|/11/18')],
    ['a new time before its period', stored(['timeMask', { hour12: true }], '13:05'), select('‹01:05› PM'), keys('230'), leave, value('02:30 PM'), output('14:30')],
    ['twelve hours', stored(['timeMask', { hour12: true }]), keys('1:05 pm'), shows('01:05 PM|'), output('13:05')],
  ],
  'masks of one’s own': [
    ['a CNPJ with its fillers', recipe('taxId'), keys('11.222.333/0001-81'), shows('11.222.333/0001-81|'), output('11222333000181'), accepted],
    ['the caret across a switch', recipe('taxId', '11222333000'), select('112.|223.330-00'), keys('9'), shows('11.29|2.233/3000'), keys('{Backspace}'), shows('112|.223.330-00')],
    ['a wrong check digit', recipe('taxId'), copy('CPF: 529.982.247-24'), paste, value('529.982.247-24'), held],
    ['a slug', recipe('slug'), keys('My-Post'), shows('my-post|'), accepted, keys(' 2'), held],
    ['a name', recipe('name'), copy(' 山田 太郎 '), paste, output('山田 太郎'), accepted],
    ['a trunk prefix', recipe('russianPhone'), keys('89161234567'), shows('8 (916) 123-45-67|'), output('9161234567'), accepted],
    ['a percentage over 100', recipe('percentage'), keys('101'), shows('101|%'), held],
  ],
  codes: [
    ['the last digit submits', code, keys('48151'), boxes('48151'), activeBox(6), heard(), keys('6'), heard('submit 481516')],
    ['a pasted message', code, copy('Your code is 481 516.'), paste, boxes('481516'), heard('submit 481516')],
    ['a new code replaces the old', code, keys('111111'), copy('481516'), paste, boxes('481516'), heard('submit 481516')],
    ['autofill', code, autofill('481516'), boxes('481516'), holds(`harness.log.includes('submit 481516')`, true)],
    ['a skipped digit goes in at its box', code, keys('41516'), click('.mw-code-box:nth-child(2)'), activeBox(2), keys('8'), boxes('481516'), activeBox(3), heard('submit 481516')],
    ['a digit is mended with Backspace', code, keys('489516'), forget, select('489|516'), keys('{Backspace}1'), heard('submit 481516')],
    ['a code typed over another is one attempt', code, keys('111111'), forget, click('.mw-code-box'), keys('481516'), heard('submit 481516')],
    ['a text that is too long shows whole', code, copy('4815162'), paste, holds(`find('.mw-code-boxes').offsetWidth`, 0), value('4815162'), held, keys('{Backspace}'), boxes('481516'), heard('submit 481516')],
    ['letters in groups', { ...code, mask: '>CCC-CCC' }, keys('ab1'), activeBox(5), keys('cd2'), boxes('AB1-CD2'), heard('submit AB1CD2')],
  ],
  languages: [
    ['the browser’s message', { fixture: 'german', mask: 'D{10}' }, keys('415'), holds('input.validationMessage', 'Die Eingabe ist unvollständig. Geben Sie noch 7 Ziffern ein.')],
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
