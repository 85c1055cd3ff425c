import { chooseMask, refineMask, regexMask } from 'maskwright/mask';

/** Both end in two digits modulo 11. A letter counts as its code less 48, as a digit does. */
function hasCheckDigits(raw: string) {
  const weightAt = (place: number) => 2 + (raw.length > 11 ? place % 8 : place);
  const digitAfter = (body: string) => {
    const weighed = [...body]
      .reverse()
      .map((char, place) => (char.charCodeAt(0) - 48) * weightAt(place));
    return ((weighed.reduce((sum, each) => sum + each) * 10) % 11) % 10;
  };
  const expected = `${digitAfter(raw.slice(0, -2))}${digitAfter(raw.slice(0, -1))}`;
  return raw.endsWith(expected) && !/^(\d)\1+$/.test(raw);
}

const isCpf = (text: string) => /^\d{0,11}$/.test(text.replace(/.*:|\W/g, ''));

export const taxId = refineMask(
  chooseMask((text) => (isCpf(text) ? 'DDD.DDD.DDD-DD' : '>CC.CCC.CCC/CCCC-DD')),
  (raw) => (hasCheckDigits(raw) ? undefined : 'This is no CPF or CNPJ. Check it for a slip.'),
);

export const slug = regexMask(/([a-z\d]+-)*[a-z\d]*/, { complete: /.*[^-]/, case: 'lower' });

export const name = regexMask(/[\p{L}\p{M}\p{Join_Control} '’.·・-]*/u, {
  complete: /\p{L}(.*[\p{L}\p{M}.])?/u,
});

export const russianPhone = chooseMask((text) =>
  text.startsWith('8') ? '8 (DDD) DDD-DD-DD' : '+7 (DDD) DDD-DD-DD',
);

export const percentage = refineMask('Ddd%', (raw) =>
  Number(raw) > 100 ? 'Enter 100% or less.' : undefined,
);
