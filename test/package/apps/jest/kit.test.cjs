const { expect, test } = require('@jest/globals');
const { exports: entries } = require('maskwright/package.json');

test.each(Object.keys(entries).filter((path) => !/\.(css|json)$/.test(path)))(
  '%s loads',
  (path) => {
    expect(Object.keys(require(path.replace('.', 'maskwright')))).not.toEqual([]);
  },
);

test('a phone mask finds its data', () => {
  const phone = require('maskwright/phone').phoneMask({ country: 'US' });
  expect([phone.guide(''), phone.unmask('415 555 0132')]).toEqual([
    '(___) ___-____',
    '+14155550132',
  ]);
});
