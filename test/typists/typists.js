/*
 * Simulated people. Each has a value in mind, and slips once in nine entries of ten. A typist is a
 * generator: it yields a key, `{ select: [start, end] }` or 'Return visit', and gets the text on show.
 * Nothing here asks a mask what is right.
 */

/** A seeded source of chance. */
export function createDice(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    oneOf: (options) => options[below(options.length)],
    digits: (count) => Array.from({ length: count }, () => below(10)).join(''),
  };
}

const otherDigit = (dice, digit) => String((Number(digit) + dice.between(1, 9)) % 10);
const letter = (dice) => dice.oneOf('qwertyuiol');

/** Each gives the keys that come out in place of those from the slip on. */
const SLIPS = {
  'wrong key': (dice, [key, ...rest]) => [otherDigit(dice, /\d/.test(key) ? key : 0), ...rest],
  'letter for a key': (dice, [, ...rest]) => [letter(dice), ...rest],
  'stray letter': (dice, rest) => [letter(dice), ...rest],
  'stray digit': (dice, rest) => [dice.digits(1), ...rest],
  'stray mark': (dice, rest) => [dice.oneOf('.,-/ '), ...rest],
  'key twice': (_, rest) => [rest[0], ...rest],
  'key missed': (_, rest) => rest.slice(1),
  'keys swapped': (_, [first, second = '', ...rest]) => [second, first, ...rest],
};

/** The keys with one slip, and the index of the first that is wrong. */
export function slip(dice, keys) {
  const at = dice.below(keys.length);
  const typed =
    keys.slice(0, at) +
    dice
      .oneOf(Object.values(SLIPS))(dice, [...keys.slice(at)])
      .join('');
  let first = 0;
  while (first < typed.length && typed[first] === keys[first]) first++;
  return { typed, first };
}

function* type(keys) {
  let screen = '';
  for (const key of keys) screen = yield key;
  return screen;
}

/** Notices up to two keys late, and presses Backspace once for each key since the slip. */
function* byTheFingers(dice, { keys }) {
  const { typed, first } = slip(dice, keys);
  const noticed = typed.slice(0, first + dice.between(1, 3));
  yield* type(noticed);
  for (let at = first; at < noticed.length; at++) yield 'Backspace';
  yield* type(keys.slice(first));
  return keys;
}

/** Looks after each key, and presses Backspace until the screen is as it was while all was well. */
function* byTheScreen(dice, { keys }) {
  const { typed, first } = slip(dice, keys);
  const screens = [''];
  for (const key of keys.slice(0, first)) screens.push(yield key);
  let screen = first < typed.length ? yield typed[first] : screens[first];
  // A key that does not show calls for no correction, so the slip stays among the keys.
  const unseen = screen === screens[first] ? typed.charAt(first) : '';
  for (let left = 40; left && !screens.includes(screen); left--) screen = yield 'Backspace';
  const from = Math.max(0, screens.lastIndexOf(screen));
  yield* type(keys.slice(from));
  return keys.slice(0, first) + unseen + keys.slice(first);
}

/** The usual ways to put `digit` in place of the character at `at`. */
const MENDS = [
  (at, digit) => [{ select: [at + 1, at + 1] }, 'Backspace', digit],
  (at, digit) => [{ select: [at, at] }, 'Delete', digit],
  (at, digit) => [{ select: [at, at] }, digit, 'Delete'],
  (at, digit) => [{ select: [at, at + 1] }, digit],
];

/** Types one wrong digit, leaves, and comes back for it. If it cannot be found, types all anew. */
function* comingBack(dice, { keys }) {
  const places = [...keys.matchAll(/\d/g)].map(({ index }) => index);
  const nth = dice.below(places.length);
  const at = places[nth];
  const typed = keys.slice(0, at) + otherDigit(dice, keys[at]) + keys.slice(at + 1);
  yield* type(typed);
  const screen = yield 'Return visit';

  const onShow = [...screen.matchAll(/\d/g)];
  const digits = onShow.map(([digit]) => digit).join('');
  const typedDigits = typed.replace(/\D/g, '');
  // The digits have to stand as they were typed: after a country code at most, or before filled decimals.
  const offset = screen.startsWith('+') ? digits.length - typedDigits.length : 0;
  const rest = digits.slice(offset + typedDigits.length);
  const isFound =
    digits.startsWith(typedDigits, offset) &&
    (!rest || (/[.,]\d?0$/.test(screen.replace(/\D+$/, '')) && /^0+$/.test(rest)));
  const steps =
    isFound && offset >= 0 && dice.below(5)
      ? dice.oneOf(MENDS)(onShow[offset + nth].index, keys[at])
      : [{ select: [0, screen.length] }, ...keys];
  yield* type(steps);
  return keys;
}

function* neverNoticing(dice, { keys }) {
  const { typed } = slip(dice, keys);
  yield* type(typed);
  return typed;
}

function* withoutSlip(_, { keys }) {
  yield* type(keys);
  return keys;
}

export const TYPISTS = { byTheFingers, byTheScreen, comingBack, neverNoticing };

/** The `index`th entry for a kind of field. Its `steps` end in the keys that the person has let stand. */
export function createEntry(kind, index, seed) {
  const dice = createDice(Math.imul(index + 1, 2654435761) + seed);
  dice.below(1);
  const intent = kind.intend(dice);
  const typist = Object.keys(TYPISTS)[index % 4];
  return {
    ...intent,
    typist,
    steps: (dice.below(10) ? TYPISTS[typist] : withoutSlip)(dice, intent),
  };
}

export const createTally = () => ({
  entries: 0,
  wrong: [],
  undetectable: 0,
  sound: 0,
  soundAndSent: 0,
  held: [],
});

/**
 * Counts an entry. `sent` is what the first submit sent, if anything. It is sound if it was clean or
 * corrected. A slip is undetectable if the keys
 * that stand are a good entry of the value that was sent.
 */
export function count(tally, kind, { meant, keys, typist }, standing, sent, log) {
  const story = `${typist}: ${log.join(' ')} sent ${sent} for ${meant}`;
  tally.entries++;
  const isSound = standing === keys;
  if (isSound) tally.sound++;
  if (isSound && sent === meant) tally.soundAndSent++;
  if (isSound && sent === undefined) tally.held.push(story);
  if (sent === undefined || sent === meant) return;
  if (!isSound && kind.read(standing) === sent) tally.undetectable++;
  else tally.wrong.push(story);
}
