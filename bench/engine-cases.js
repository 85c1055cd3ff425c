/*
 * The masks and texts of the engine benchmark. Each case makes a value as its groups, from which
 * the four spellings follow, and gives the same mask to every peer that can express it.
 */

let seed = 1;
export const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const draw = (alphabet, count) =>
  Array.from({ length: count }, () => alphabet[random(alphabet.length)]).join('');
export const digits = (count) => draw('0123456789', count);

/** Fills the `#`s of a pattern, and ends with the last character. */
export function fill(pattern, data) {
  let text = '';
  for (let at = 0, used = 0; used < data.length; at++) {
    text += pattern[at] === '#' ? data[used++] : pattern[at];
  }
  return text;
}

const CPF = '###.###.###-##';
const CNPJ = '##.###.###/####-##';

/**
 * `layout` gives the peers' pattern for some data, `extract` what they need stripped first, and
 * `others` the other ways in which people separate a value.
 */
export const CASES = {
  fixed: {
    mask: '(DDD) DDD-DDDD',
    create: () => digits(10),
    layout: () => '(###) ###-####',
    others: () => ['###.###.####', '###-###-####', ' ### ### ####\n', '###/#######'],
  },
  '+7 prefix': {
    mask: '+7 (DDD) DDD-DD-DD',
    // A tenth of the numbers start with a 7 of their own.
    create: () => digits(10),
    layout: () => '+7 (###) ###-##-##',
    others: () => ['+7 ### ### ## ##', '+7-###-###-##-##', '(###) ###-##-##', '+7##########'],
    strip: (text) => text.replace(/^\+7|\D/g, ''),
  },
  'optional slots': {
    mask: 'DDDDD-dddd',
    create: () => digits(random(2) ? 9 : 5),
    layout: () => '#####-####',
    others: () => ['##### ####', '#####.####', ' #####-####\n'],
  },
  'number groups': {
    mask: 'nnnn.nnn.nnn.nn',
    create: () => digits(12),
    layout: () => '####.###.###.##',
    others: () => ['#### ### ### ##', '####-###-###-##', '####,###,###,##'],
  },
  'letters with case': {
    mask: '>AA-DDDD-AA',
    create: () => draw('abcdeFGHJK', 2) + digits(4) + draw('abcdeFGHJK', 2),
    layout: () => '##-####-##',
    others: () => ['## #### ##', '##.####.##', '##/####/##'],
    strip: (text) => text.replace(/\W/g, '').toUpperCase(),
    slots: 'aa0000aa',
  },
  list: {
    mask: ['DDD.DDD.DDD-DD', 'DD.DDD.DDD/DDDD-DD'],
    create: () => digits(random(2) ? 14 : 11),
    layout: (data) => (data.length > 11 ? CNPJ : CPF),
    others: (data) =>
      [' ', '-'].map((mark) => (data.length > 11 ? CNPJ : CPF).replace(/[^#]/g, mark)),
  },
};

/** Each spelling of some data, with the data that it holds. */
export const SPELLINGS = {
  raw: (_, data) => [data, data],
  masked: ({ layout }, data) => [fill(layout(data), data.toUpperCase()), data],
  'half-typed'({ layout }, whole) {
    const data = whole.slice(0, 1 + random(whole.length - 1)).toUpperCase();
    return [fill(layout(data), data), data];
  },
  separated({ others }, data) {
    const patterns = others(data);
    const pattern = patterns[random(patterns.length)];
    return [fill(pattern, data) + (pattern.endsWith('\n') ? '\n' : ''), data];
  },
};
