/*
 * What people have in mind for each kind of field. `intend` gives a raw value and keys that spell it.
 * `read` gives the raw value of keys that are a good entry, by the manual's rules and with no mask.
 */

const two = (number) => String(number).padStart(2, '0');

/** Digits in groups of these sizes, typed bare or with separators. */
export function grouped(sizes, first = '23456789') {
  const length = sizes.reduce((sum, size) => sum + size);
  return {
    intend(dice) {
      const meant = dice.oneOf(first) + dice.digits(length - 1);
      let at = 0;
      const groups = sizes.map((size) => meant.slice(at, (at += size)));
      return { meant, keys: groups.join(dice.oneOf(['', '-', ' '])) };
    },
    read(keys) {
      const digits = keys.replace(/[-., /()]/g, '');
      return digits.length === length && /^\d+$/.test(digits) ? digits : undefined;
    },
  };
}

export const either = (...kinds) => ({
  intend: (dice) => dice.oneOf(kinds).intend(dice),
  read: (keys) => kinds.map(({ read }) => read(keys)).find(Boolean),
});

/** The same keys, with another raw value for them. */
export const storedAs = (kind, toRaw) => ({
  intend(dice) {
    const { meant, keys } = kind.intend(dice);
    return { meant: toRaw(meant), keys };
  },
  read: (keys) => kind.read(keys) && toRaw(kind.read(keys)),
});

export const listed = (...values) => ({
  intend(dice) {
    const meant = dice.oneOf(values);
    return { meant, keys: dice.below(2) ? meant : meant.replace(/.{4}(?=.)/g, '$& ') };
  },
  // Check digits let a few wrong entries pass, also with a last key that came twice.
  read(keys) {
    const data = keys.toUpperCase().replace(/\W/g, '');
    const hasSpare =
      /(.)\1$/.test(data) &&
      values.some((value) => value[0] === data[0] && value.length === data.length - 1);
    return hasSpare && !/^[46]/.test(data) ? data.slice(0, -1) : data;
  },
});

/** Text that is its own raw value. */
export const verbatim = (write, shape) => ({
  intend(dice) {
    const keys = write(dice);
    return { meant: keys, keys };
  },
  read: (keys) => (shape.test(keys.trim()) ? keys.trim() : undefined),
});

export function amount({ decimal = '.', group = ',', decimals = 2, digits = 7 } = {}) {
  return {
    intend(dice) {
      const whole = dice.between(1, 9) + dice.digits(dice.below(digits));
      const fraction = dice.digits(dice.oneOf([0, decimals, decimals]));
      const written = dice.below(3) ? whole : whole.replace(/\B(?=(\d{3})+$)/g, group);
      const keys = written + (fraction && decimal + fraction);
      return { meant: String(Number(`${whole}.${fraction}`)), keys };
    },
    read(keys) {
      // Either mark may be the decimal one, unless it stands before three digits as the locale's group mark.
      const [, sign, body, minus] = /^(-?) ?([\d., ]*?) ?(-?)$/.exec(keys.trim()) ?? [];
      const [, whole, , fraction = ''] =
        new RegExp(`^(\\d{1,3}(?:([${group}])\\d{3})+)(?:[.,](\\d{0,2})0*)?$`).exec(body) ??
        /^(\d{1,3}(?:([., ])\d{3})(?:\2\d{3})+|\d{1,3}(?: \d{3})+|\d*)(?:[.,](\d*))?$/.exec(body) ??
        [];
      const size = whole === undefined ? NaN : Number(`${whole.replace(/\D/g, '')}.${fraction}`);
      return Number.isNaN(size) ? undefined : String(sign || minus ? -size : size);
    },
  };
}

/** Splits keys into groups. A group ends at a separator, when it is full, or at a first digit over its `top`. */
function splitGroups(keys, groups) {
  const shape = groups.map(({ width, top }) =>
    top === undefined ? `(\\d{${width}})` : `([0-${top}]\\d|[${top + 1}-9]|\\d(?!\\d))`,
  );
  return new RegExp(`^ ?${shape.join('[-.,/: ]*')}[-.,/: ]?$`).exec(keys)?.slice(1);
}

const PARTS = { y: { width: 4 }, m: { width: 2, top: 1 }, d: { width: 2, top: 3 } };

/** `order` is such as 'mdy'. */
export function date(order, separator) {
  return {
    intend(dice) {
      const parts = { y: dice.between(1950, 2035), m: dice.between(1, 12), d: dice.between(1, 28) };
      const [pad, between] = dice.oneOf([
        [two, ''],
        [two, separator],
        [String, separator],
      ]);
      const keys = Array.from(order, (unit) => pad(parts[unit])).join(between);
      return { meant: `${parts.y}-${two(parts.m)}-${two(parts.d)}`, keys };
    },
    read(keys) {
      const iso = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)$/.exec(keys);
      if (iso) return iso.slice(1).join('-');
      const groups = splitGroups(
        keys,
        Array.from(order, (unit) => PARTS[unit]),
      );
      return groups && Array.from('ymd', (unit) => two(groups[order.indexOf(unit)])).join('-');
    },
  };
}

export const expiry = {
  intend(dice) {
    const [month, year] = [two(dice.between(1, 12)), dice.between(27, 39)];
    return { meant: `20${year}-${month}`, keys: month + dice.oneOf(['', '/']) + year };
  },
  read(keys) {
    const [month, year] = splitGroups(keys, [PARTS.m, { width: 2 }]) ?? [];
    return month && `20${year}-${two(month)}`;
  },
};

function readClock(keys) {
  const [hour, minute] =
    /^([0-2])([0-5]\d)$/.exec(keys.trim())?.slice(1) ??
    splitGroups(keys, [{ top: 2 }, { top: 5 }]) ??
    [];
  return hour && [Number(hour), two(minute)];
}

export function time(hour12) {
  return {
    intend(dice) {
      const [hour, minute] = [dice.below(24), two(dice.below(60))];
      const shown = hour12 ? hour % 12 || 12 : hour;
      const clock = dice.oneOf([two(shown), `${two(shown)}:`, `${shown}:`]) + minute;
      const period = hour12
        ? dice.oneOf(['#', '#m', ' #m']).replace('#', hour < 12 ? 'a' : 'p')
        : '';
      return { meant: `${two(hour)}:${minute}`, keys: clock + period };
    },
    read(keys) {
      const [, clock, period] = /^(.*?) ?(?:([ap])[. ]?m?\.?)?$/.exec(keys);
      const [hour, minute] =
        readClock(period && /^\d\d?\W?$/.test(clock) ? `${parseInt(clock)}:00` : clock) ?? [];
      return minute && `${two(period ? (hour % 12) + (period === 'p' ? 12 : 0) : hour)}:${minute}`;
    },
  };
}

export const duration = {
  intend(dice) {
    const keys = `${dice.between(1, 120)}:${two(dice.below(60))}`;
    return { meant: keys, keys };
  },
  read(keys) {
    const [, hours, minutes] = /^ ?(\d+)[-.,/: ]+(\d\d?)\W?$/.exec(keys) ?? [];
    return hours && `${Number(hours)}:${two(minutes)}`;
  },
};

/** Two values in one field. */
export const pair = (first, second, link, rawLink, isInOrder = () => true) => ({
  intend(dice) {
    for (;;) {
      const [one, other] = [first.intend(dice), second.intend(dice)];
      if (!isInOrder(one.meant, other.meant)) continue;
      return { meant: one.meant + rawLink + other.meant, keys: one.keys + link + other.keys };
    }
  },
  read(keys) {
    for (let at = 1; at < keys.length; at++) {
      const one = first.read(keys.slice(0, at));
      const other = one && second.read(keys.slice(at).replace(/^\W+/, ''));
      if (other) return one + rawLink + other;
    }
    return undefined;
  },
});
