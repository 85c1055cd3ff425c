import type { Setup } from './page/main.js';
import {
  autofill,
  click,
  clickAgain,
  commit,
  compose,
  copy,
  drag,
  drop,
  focus,
  forget,
  heard,
  holds,
  keys,
  leave,
  menu,
  output,
  paste,
  script,
  select,
  settlesAt,
  shows,
  value,
  wait,
  type Step,
} from './steps.js';

export type Scenario = [name: string, setup: Setup, ...steps: Step[]];

const PHONE = '(DDD) DDD-DDDD';
const phone = { mask: PHONE };
const parent = { fixture: 'parent', mask: PHONE } as const;
const form = { fixture: 'form', mask: 'DD-DD' } as const;
const field = { ...form, label: 'Code' } as const;
const amount = { ...form, mask: 'Dddd' } as const;
const submits = (...values: string[]) =>
  holds(
    'harness.log.filter((entry) => /submit/.test(entry))',
    values.map((text) => `submit field=${text}`),
  );
const inDoubt = (is: boolean) => holds(`input.hasAttribute('data-doubt')`, is);
const addControl = (tag: string, onClick: string) =>
  script(`input.form.append(Object.assign(document.createElement('${tag}'), {
    id: 'go', type: 'button', textContent: 'Go', onclick() { harness.log.push('go'); ${onClick} } }))`);
const HELD = '“5” was left out. Check the value. If it is right, submit again.';
const FOREIGN = '+44 20 7946 0958';
const UNDO = '{Control+z}';
const REDO = '{Control+Shift+Z}';

// prettier-ignore
export const everywhere: Record<string, Scenario[]> = {
  caret: [
    ['fillers appear as one types', phone, keys('4155550132'), shows('(415) 555-0132|')],
    ['typed fillers are taken', phone, keys('(415) 555-0132'), shows('(415) 555-0132|')],
    ['a key before a filler', { mask: 'DD-DD', defaultValue: '123' }, select('12|-3'), keys('0'), shows('12-0|3')],
    ['a refused key', { mask: 'DDDD', defaultValue: '123' }, select('12|3'), keys('s'), shows('12|3'), heard('onReject s')],
    ['a refused key keeps the selection', { mask: 'DDDD', defaultValue: '123' }, select('1‹23›'), keys('s'), shows('1‹23›')],
    ['a full value refuses', { mask: 'DD-DD', defaultValue: '1234' }, select('1|2-34'), keys('9'), shows('1|2-34'), heard('onReject 9')],
    ['case conversion in the middle', { mask: '>a{6}', defaultValue: 'ad' }, select('A|D'), keys('bc'), shows('ABC|D')],
    ['equal digits', { mask: 'DD-DD-DD', defaultValue: '1111' }, select('1|1-11'), keys('1{Delete}'), shows('11-|11')],
    ['Backspace over fillers', { ...phone, defaultValue: '415555' }, select('(415) |555'), keys('{Backspace}'), shows('(41|5) 55')],
    ['Delete over fillers', { ...phone, defaultValue: '415678' }, select('(415|) 678'), keys('{Delete}'), shows('(415) |78')],
    ['retyping the middle group', { mask: 'DDD-DDD-DDD', defaultValue: '123456789' }, select('123-‹456›-789'), keys('{Backspace}456'), shows('123-456|-789')],
    ['a closing filler', { mask: 'Ddd%' }, keys('5'), shows('5|%'), keys('{Backspace}'), shows('|')],
    ['typing before a prefix', { mask: '\\I\\D-DDDD', defaultValue: '1' }, select('|ID-1'), keys('23'), shows('ID-23|1')],
    ['word deletion', { mask: 'DDD DDD DDD', defaultValue: '123456789' }, select('123 456| 789'), keys('{Control+Backspace}'), shows('123 |789')],
    ['a held key', phone, keys('{5+5+5+5+5}'), shows('(555) 55|'), keys('{Backspace+Backspace+Backspace}'), shows('(55|')],
    ['keep mode', { mask: 'DD/DD/DDDD', mode: 'keep', defaultValue: '12312024' }, select('12|/31/2024'), keys('{Backspace}'), shows('1|/31/2024')],
    ['overwrite mode', { mask: 'DD/DD/DDDD', mode: 'overwrite', defaultValue: '07102016' }, keys('{Home}3003'), shows('30/03|/2016')],
    ['a list of masks', { mask: ['DDD.DDD.DDD-DD', 'DD.DDD.DDD/DDDD-DD'] }, keys('123456789012'), shows('12.345.678/9012|'), keys('{Backspace}'), shows('123.456.789-01|')],
    ['in a shadow root', { ...parent, host: 'shadow root', initial: '415555' }, select('(41|5) 555'), keys('9'), shows('(419|) 555-5')],
    ['a long value scrolls to the caret', { mask: 'DD '.repeat(30).trim(), style: { width: 80 } }, keys('1'.repeat(41)), holds('input.scrollWidth - input.clientWidth - input.scrollLeft < 4', true)],
    ['and back to a caret at its start', { mask: 'DD '.repeat(30).trim(), style: { width: 80 }, defaultValue: '1'.repeat(40) }, keys('1{Home}2'), holds('input.scrollLeft < 20', true)],
    ['digit groups on a right-to-left page', { ...phone, host: 'right to left' }, keys('4155'), shows('(415) 5|'), holds('getComputedStyle(input).direction', 'ltr')],
    ['no mask', {}, keys('a b{ArrowLeft}c'), shows('a c|b'), heard('onChange a', 'onChange a ', 'onChange a b', 'onChange a cb')],
  ],
  clipboard: [
    ['a number with its country code', phone, copy('+1 (212) 555-0123'), paste, shows('(212) 555-0123|'), heard('onReject 1', 'onChange (212) 555-0123')],
    ['a cell with a line ending', phone, copy(' 415.555.0132\n'), paste, shows('(415) 555-0132|'), heard('onChange (415) 555-0132')],
    ['into the middle', { ...phone, defaultValue: '4132' }, copy('5-555-01'), select('(41|3) 2'), paste, shows('(415) 555-01|32')],
    ['over everything', { ...phone, defaultValue: '4155550132' }, copy('4155550199'), keys('{Control+a}'), paste, shows('(415) 555-0199|')],
    ['paste="cut" keeps what follows', { mask: 'DDD-DDD', defaultValue: '1234', paste: 'cut' }, copy('9876'), select('12|3-4'), paste, shows('129-8|34'), heard('onReject 76', 'onChange 129-834')],
    ['a long paste scrolls to the caret', { mask: 'DD '.repeat(30).trim(), style: { width: 80 } }, copy('1'.repeat(50)), paste, holds('input.scrollWidth - input.clientWidth - input.scrollLeft < 4', true)],
    ['cut and paste back', { ...phone, defaultValue: '4155560132' }, select('(415) ‹556›-0132'), keys('{Control+x}'), shows('(415) |013-2'), paste, shows('(415) 556|-0132')],
    ['autofill replaces the text', { ...parent, initial: '99' }, autofill('+14155550132'), value('(415) 555-0132'), output('(415) 555-0132')],
  ],
  'text that does not fit': [
    ['is kept as it came', phone, copy(FOREIGN), paste, shows(`${FOREIGN}|`), heard(`onReject ${FOREIGN}`, `onChange ${FOREIGN}`), holds('input.validationMessage', 'There is no room for the country code +44. Enter a national number.'), leave, value(FOREIGN)],
    ['in the middle too', { mask: 'DDD-DDD', defaultValue: '1234' }, copy('9876'), select('12|3-4'), paste, shows('129876|3-4'), holds('input.validity.valid', false)],
    ['edits plainly until it fits', phone, copy('415x55501329'), paste, keys('{Backspace}z'), shows('415x5550132z|'), keys('{Backspace}'), select('415x|5550132'), keys('{Backspace}'), shows('(415|) 555-0132'), holds('input.validity.valid', true)],
    ['is one step of undo', { ...phone, defaultValue: '41' }, copy(FOREIGN), keys('{Control+a}'), paste, keys(UNDO), shows('‹(41›'), keys(REDO), shows(`${FOREIGN}|`), holds('input.validity.valid', false)],
    ['goes through a parent that stores raw values', { ...parent, stores: 'raw' }, copy(FOREIGN), paste, output(FOREIGN), shows(`${FOREIGN}|`)],
    ['and through a late one', { ...parent, answers: 'late', delay: 200 }, copy('41555501329'), paste, output('41555501329'), value('41555501329'), keys('{Backspace}'), output('(415) 555-0132')],
    ['is not cut by maxLength first', { ...phone, maxLength: 14 }, copy('+1 (415) 555-0132'), paste, shows('(415) 555-0132|')],
    ['is cut on request', { ...phone, paste: 'cut' }, copy('41555501329'), paste, shows('(415) 555-0132|')],
    ['a line break is a space in running text', { mask: 'y{20}' }, copy('two\nlines'), paste, shows('two lines|')],
  ],
  'a run of keys': [
    ['reaches a late parent', { ...parent, answers: 'late', delay: 300, stores: 'raw' }, keys('1-415-555-0132'), output('4155550132'), shows('(415) 555-0132|')],
    ['survives Backspace', phone, keys('1415556{Backspace}50132'), shows('(415) 555-0132|')],
    ['is undone key by key', phone, keys('14155550132'), keys(UNDO), shows('(141) 555-5013|'), keys('9'), shows('(415) 555-0139|')],
  ],
  doubt: [
    ['holds the first Enter', amount, keys('12345'), inDoubt(true), keys('{Enter}'), holds('input.validationMessage', HELD), submits(), keys('{Enter}'), submits('1234'), inDoubt(false)],
    ['holds the first click on Save', amount, keys('12345'), click('[type=submit]'), holds('input.validationMessage', HELD), submits(), clickAgain('[type=submit]'), submits('1234')],
    ['outlasts a visit', amount, keys('12345'), leave, click('input'), inDoubt(true), click('[type=submit]'), submits()],
    ['ends with a correction', amount, keys('1O0{Backspace}{Backspace}00'), inDoubt(false), keys('{Enter}'), submits('100')],
    ['ends with Enter after a held click', amount, keys('12345'), click('[type=submit]'), holds('document.activeElement === input', true), keys('{Enter}'), submits('1234')],
    ['is not ended by another button', amount, keys('12345{Enter}'), addControl('button', ''), click('#go'), holds('harness.log.at(-1)', 'go'), inDoubt(true)],
    ['ends with a second click on anything that submits', amount, keys('12345'), addControl('p', 'input.form.requestSubmit()'), click('#go'), submits(), clickAgain('#go'), submits('1234')],
    ['but not on something that only checks', amount, keys('12345'), addControl('p', 'input.form.checkValidity()'), click('#go'), click('input'), clickAgain('#go'), inDoubt(true)],
    ['holds nothing as a note', { ...amount, doubt: 'note' }, keys('12345{Enter}'), inDoubt(true), submits('1234')],
    ['ends with the button in its note', { ...amount, label: 'Amount' }, keys('12345{Tab}'), keys('{Shift+Tab}'), holds('document.activeElement.className', 'mw-keep'), keys('{Enter}'), inDoubt(false), submits(), keys('{Enter}'), submits('1234')],
    ['does not move the button under a click', { ...amount, label: 'Amount', doubt: 'note', style: { width: 150 } }, keys('1O0'), click('[type=submit]'), submits('10')],
    ['is not ended by checkValidity', amount, keys('12345'), script('input.form.checkValidity()'), click('[type=submit]'), submits()],
    ['outlasts the fix-up', { ...form, mask: 'Nnn' }, keys('-5'), leave, value('005'), inDoubt(true)],
    ['comes back with redo', amount, keys(`12345${UNDO}`), inDoubt(false), keys(REDO), inDoubt(true)],
    ['under a late parent', { ...parent, mask: 'Dddd', answers: 'late', delay: 300 }, keys('12345'), output('1234'), inDoubt(true)],
    ['can be turned off', { ...amount, doubt: false }, keys('12345{Enter}'), submits('1234')],
    ['stays as a note in a MaskedField', { ...amount, label: 'Amount' }, keys('1O0'), leave, holds(`find('[role=status]').textContent`, '“O” was left out. Check the value. If it is right, keep it.')],
  ],
  history: [
    ['undo and redo tell the app', parent, keys('4155'), forget, keys(UNDO), shows('(415|'), keys(REDO), shows('(415) 5|'), heard('onChange (415', 'onChange (415) 5')],
    ['undo restores the selection', { ...phone, defaultValue: '415555' }, select('(‹415›) 555'), keys('{Backspace}'), keys(UNDO), shows('(‹415›) 555'), keys('{Control+y}'), shows('(|555')],
    ['a paste is one step', phone, copy('4155550132'), paste, keys(UNDO), shows('|')],
    ['a refused key is no step', phone, keys('41x'), keys(UNDO), shows('(4|')],
    ['an edit ends the redo', phone, keys(`41${UNDO}9${REDO}`), shows('(49|')],
    ['a value from the app ends the history', parent, keys('41'), click('[name=clear]'), focus('input'), keys(UNDO), shows('|')],
  ],
  controlled: [
    ['a parent that stores the text', parent, keys('4155{Home}9'), shows('(9|41) 55'), output('(941) 55')],
    ['a parent that stores the raw value', { ...parent, stores: 'raw' }, keys('415)'), shows('(415)|'), keys('5'), output('4155')],
    ['a raw value with a gap', { ...parent, mask: 'AA-DDDD', stores: 'raw', initial: 'AB1234' }, select('AB|-1234'), keys('{Backspace}'), shows('A|-1234')],
    ['a refusing parent', { ...parent, initial: '415555', refuses: '9' }, select('(41|5) 555'), keys('9'), shows('(41|5) 555'), keys('92'), shows('(412|) 555-5')],
    ['a refusing parent and a selection', { ...parent, initial: '415555', refuses: '9' }, select('(‹41›5) 555'), keys('9'), shows('(‹41›5) 555')],
    ['a parent 30 ms late', { ...parent, answers: 'late' }, keys('4155550132'), output('(415) 555-0132'), shows('(415) 555-0132|')],
    ['a parent 400 ms late, with raw values', { ...parent, answers: 'late', delay: 400, stores: 'raw' }, keys('4155550132'), output('4155550132'), shows('(415) 555-0132|')],
    ['a late parent and keys that need the earlier ones', { ...parent, mask: '>AA-DD', answers: 'late', delay: 300 }, keys('ab13{Backspace}2'), output('AB-12'), shows('AB-12|')],
    ['a late parent and the caret in the middle', { ...parent, answers: 'late', delay: 100, initial: '4132' }, select('(41|3) 2'), keys('555501'), output('(415) 555-0132'), shows('(415) 555-01|32')],
    ['a late parent, once known, is not waited for', { ...parent, answers: 'late', delay: 300 }, keys('4'), output('(4'), keys('155'), shows('(415) 5|')],
    ['a late parent that refuses', { ...parent, answers: 'late', refuses: '9' }, keys('41'), output('(41'), keys('9'), settlesAt('(41|')],
    ['a late parent that clears', { ...parent, answers: 'late' }, keys('41'), output('(41'), wait(100), click('[name=clear]'), value('')],
    ['a debounced parent', { ...parent, answers: 'debounced', delay: 200 }, keys('4155550132'), output('(415) 555-0132'), shows('(415) 555-0132|')],
    ['a transition', { ...parent, answers: 'in a transition' }, keys('4155550132'), output('(415) 555-0132'), shows('(415) 555-0132|')],
    ['a form that renders anew on its first input', { fixture: 'dirtyForm', mask: 'DDD-DDD', phase: 'bubble' }, keys('123456'), shows('123-456|'), output('123-456')],
    ['the same, before the event reaches the input', { fixture: 'dirtyForm', mask: 'DDD-DDD', phase: 'capture' }, keys('123456'), shows('123-456|'), output('123-456')],
  ],
  leaving: [
    ['change fires once', { mask: 'DD-DD' }, keys('123'), forget, leave, heard('change', 'onBlur 12-3')],
    ['change fires once for text that needed no mask', { mask: 'DD-DD' }, keys('12'), forget, leave, heard('change', 'onBlur 12')],
    ['no change after a refused key', { mask: 'DD-DD', defaultValue: '12' }, keys('x'), forget, leave, heard('onBlur 12')],
    ['fix-up comes before onBlur', { mask: 'Nn.Nnn' }, keys('1.2'), forget, leave, heard('onChange 01.002', 'change', 'onBlur 01.002')],
    ['no fix-up of an invalid value', { mask: 'Nn.Nnn' }, keys('1'), leave, value('1')],
    ['fixup="always"', { mask: 'Nn.Nnn', fixup: 'always' }, keys('1'), leave, value('01.000')],
    ['an empty field stays empty', { mask: 'nn.nn', fixup: 'always' }, leave, heard('onBlur ')],
    ['fix-up reaches a late parent', { ...parent, mask: 'Nn.Nnn', answers: 'late' }, keys('1'), output('1'), keys('.2{Tab}'), output('01.002'), value('01.002')],
    ['fix-up when an effect moves the focus', { fixture: 'autoAdvance', mask: 'Nn.Nnn' }, keys('1.2'), value('01.002'), heard('onChange 1', 'onChange 1.', 'onChange 1.2', 'onChange 01.002', 'change', 'onBlur 01.002')],
    ['formatOn="blur"', { ...phone, formatOn: 'blur' }, keys('415.555 0132'), shows('415.555 0132|'), leave, value('(415) 555-0132')],
    ['formatOn="blur" cuts nothing', { ...phone, formatOn: 'blur' }, keys('41555501329'), leave, value('41555501329'), holds('input.validity.valid', false)],
  ],
  forms: [
    ['Enter finishes the value, then submits', { ...form, mask: 'Nn.Nn', rawName: 'raw' }, keys('1.2{Enter}'), holds('harness.log.filter((entry) => /submit/.test(entry))', ['submit field=01.02&raw=0102'])],
    ['an invalid value blocks the submit', form, keys('123{Enter}'), holds('input.validationMessage', 'The value is incomplete. Enter 1 more digit.'), keys('4{Enter}'), holds('harness.log.filter((entry) => /submit/.test(entry))', ['submit field=12-34'])],
    ['the app’s own message stays', form, script('input.setCustomValidity("Taken")'), keys('1234{Backspace}'), holds('input.validationMessage', 'Taken'), script('input.setCustomValidity("")'), holds('input.validity.customError', true)],
    ['required', { ...form, required: true }, holds('input.validity.valueMissing', true), keys('1234'), holds('input.validity.valid', true)],
    ['a reset button', { ...form, mask: 'DDD' }, keys('396'), click('[type=reset]'), value(''), focus('input'), keys('4'), shows('4|')],
    ['reset returns to the formatted default', { ...form, defaultValue: 1234 }, keys('{Backspace}'), script('input.form.reset()'), value('12-34'), holds('input.validity.valid', true), forget, focus('input'), keys('{Backspace}'), heard('onChange 12-3')],
    ['reset in a shadow root', { ...form, host: 'shadow root' }, keys('123'), click('[type=reset]'), value('')],
    ['a value written to the element', form, script('input.value = "1234"'), value('12-34'), heard(), keys('{End}{Backspace}'), shows('12-3|')],
  ],
  server: [
    ['formatted HTML hydrates in silence', { ...parent, host: 'server', initial: '4155' }, value('(415) 5'), script('harness.hydrate()'), heard(), keys('5'), shows('(415) 55|')],
    ['text typed before hydration survives', { ...parent, host: 'server' }, keys('4155'), script('harness.hydrate()'), output('(415) 5'), shows('(415) 5|'), heard('onChange (415) 5')],
    ['the same, uncontrolled', { ...phone, host: 'server' }, keys('4155'), script('harness.hydrate()'), settlesAt('(415) 5|'), keys('5'), shows('(415) 55|')],
  ],
  MaskedField: [
    ['the guide starts where the text ends', { ...field, mask: 'AAAA-AAAA', style: { font: '24px serif' } }, keys('WiWil'), holds(`find('.mw-guide').textContent`, '___'), holds(`Math.abs(find('.mw-guide').getBoundingClientRect().x - harness.pointAt(6).x) < 1.5`, true), value('WiWi-l')],
    ['an error after leaving, gone on typing', field, keys('12'), leave, holds(`find('.mw-error').textContent`, 'The value is incomplete. Enter 2 more digits.'), focus('input'), keys('3'), holds(`find('.mw-error')`, null)],
    ['an error after a submit', { ...field, required: true }, keys('{Enter}'), holds(`find('.mw-error')?.textContent`, 'Fill in this field.')],
    ['a note for a refused key', field, keys('1x'), holds(`find('[role=status]').textContent`, '“x” is not allowed here. Use another character.')],
    ['conceal in a design system’s input', { fixture: 'concealedMui' }, keys('12345'), leave, holds(`find('.mw-overlay').innerText.trim()`, '•2345'), holds('getComputedStyle(input).webkitTextFillColor', 'rgba(0, 0, 0, 0)')],
    ['conceal', { ...field, conceal: 1 }, keys('1234'), leave, holds(`find('.mw-overlay').innerText.trim()`, '••-•4'), holds('getComputedStyle(input).webkitTextFillColor', 'rgba(0, 0, 0, 0)'), forget, click('[type=submit]'), heard('submit field=12-34')],
  ],
  integrations: [
    ['react-hook-form', { fixture: 'hookForm' }, value('AB-1234'), keys('{Control+a}cd56'), shows('CD-56|'), focus('[name=phone]'), keys('4155'), output('{"plate":"CD-56","phone":"(415) 5","dirty":true,"saved":false}'), click('[name=fill]'), value('(415) 555-0132'), focus('[name=plate]'), value('XY-9876'), click('[name=clear]'), value('AB-1234')],
    ['Formik', { fixture: 'formik' }, keys('1/2/2024{Enter}'), output('{"date":"01/02/2024","status":"saved"}'), click('[type=reset]'), value('')],
    ['a form action', { fixture: 'action' }, keys('4155550132{Enter}'), output('{"phone":"(415) 555-0132","digits":"4155550132"}'), value(''), keys('2'), shows('(2|')],
    ...(['mui', 'ant', 'shadcn'] as const).map((fixture): Scenario =>
      [fixture, { fixture, defaultValue: '415555' }, select('(41|5) 555'), keys('9x'), shows('(419|) 555-5'), heard('onChange (419) 555-5', 'onReject x'), keys(UNDO), shows('(41|5) 555'), holds('input.inputMode', 'numeric')]),
    ['Ant Design’s clear button', { fixture: 'ant', defaultValue: '415' }, click('.ant-input-clear-icon'), value(''), heard('onChange '), keys('2'), shows('(2|')],
  ],
};

/** These need DevTools commands to stand in for an IME, a menu or a drag. */
// prettier-ignore
export const chromiumOnly: Record<string, Scenario[]> = {
  composition: [
    ['a Japanese IME', parent, compose('４'), compose('４１５５'), value('４１５５'), heard(), commit('４１５５'), shows('(415) 5|'), heard('onChange (415) 5')],
    ['in the middle, over a selection', { ...parent, initial: '4195' }, select('(41‹9›) 5'), compose('５５'), commit('５５'), shows('(415) 5|5')],
    ['one after another', parent, compose('415'), commit('415'), compose('5'), commit('5'), compose('5'), commit('5'), shows('(415) 55|')],
    ['cancelled', { ...parent, initial: '41' }, compose('５'), compose(''), shows('(41|'), heard()],
    ['refused', { ...parent, initial: '41' }, compose('あ'), commit('あ'), shows('(41|'), heard('onReject あ')],
    ['too much is kept', parent, compose('４１５５５５０１３２９'), commit('４１５５５５０１３２９'), shows('４１５５５５０１３２９|'), holds('input.validity.valid', false)],
    ['in text that is kept', { ...parent, initial: '415x555' }, select('415‹x›555'), compose('９'), commit('９'), shows('(415) 9|55-5')],
    ['left without Enter', { ...parent, mask: 'DDDDDD' }, compose('123'), leave, value('123'), heard('onChange 123', 'change', 'onBlur 123')],
    ['left by script', parent, compose('4155'), script('input.blur()'), value('(415) 5'), output('(415) 5')],
    ['a submit sends what is on show', { ...form, mask: 'Dddd', required: true }, compose('１２'), script('input.form.requestSubmit()'), submits('12')],
    ['or is held', { ...form, required: true }, compose('123'), script('input.form.requestSubmit()'), value('12-3'), submits()],
    ['and the keyboard may go on after it', amount, compose('12'), script('input.form.requestSubmit()'), compose('123'), commit('123'), shows('123|')],
    ...['481516', '４８１５１６'].map((code): Scenario =>
      [`the code ${code} completes before its commit`, { fixture: 'code' }, compose(code.slice(0, 5)), compose(code), heard('submit 481516'), commit(code), value('481516'), heard()]),
    ['a suggested code replaces the old', { fixture: 'code' }, keys('111111'), forget, commit('481516'), value('481516'), heard('submit 481516')],
    ['and so does a composed one', { fixture: 'code' }, keys('111'), compose('481516'), value('481516'), heard('submit 481516')],
    ['a dead key', { mask: '>x{5}' }, keys('a'), compose('´'), commit('é'), keys('b'), shows('AÉB|')],
    ['a keyboard that composes plain letters', { ...parent, mask: '>AA-AA' }, compose('a'), compose('ab'), compose('abc'), commit('abc'), shows('AB-C|')],
    ['a keyboard that takes a word back up', { ...parent, mask: '>AAA-AA', initial: 'AB' }, compose('ABcd', [0, 2]), commit('ABcd'), shows('ABC-D|')],
    ['a late answer in the middle of it', { ...parent, answers: 'late', delay: 200 }, keys('4'), output('(4'), keys('1'), compose('５'), output('(41'), compose('５５'), commit('５５'), shows('(415) 5|')],
    ['a first late answer in the middle of it', { ...parent, answers: 'late', delay: 600 }, keys('41'), compose('５'), wait(900), holds('input.value.at(-1)', '５'), compose('５５'), commit('５５'), output('(415) 5'), shows('(415) 5|')],
    ...(['mui', 'ant'] as const).map((fixture): Scenario =>
      [`in ${fixture}`, { fixture }, compose('４１'), compose('４１５５'), commit('４１５５'), shows('(415) 5|'), heard('onChange (415) 5')]),
  ],
  menus: [
    ['by script', { mask: 'DD-DD' }, keys('123'), script('document.execCommand("undo")'), shows('12|'), script('document.execCommand("redo")'), shows('12-3|')],
    ['undo and redo', { mask: 'DD-DD' }, keys('12'), menu('undo'), shows('1|'), menu('redo'), shows('12|')],
    ['undo and redo after the mask has written', { mask: 'DD-DD' }, keys('1234'), menu('undo'), menu('undo'), menu('undo'), shows('1|'), menu('redo'), menu('redo'), shows('12-3|')],
  ],
  dragging: [
    ['a drop in the middle', { ...parent, initial: '4132' }, drop('555501', 3), settlesAt('(415) 555-01|32')],
    ['a drop of two lines', { mask: 'DDDDD' }, drop('12\n345', 0), value('12\t345'), holds('input.validity.valid', false)],
    ['a move within the field', { mask: 'DDD-DDD', defaultValue: '123456' }, select('‹12›3-456'), drag(1, 7), value('345-612'), heard('onChange 345-612')],
  ],
};
