import { de } from 'maskwright/locales/de';
import { compileMask, localizeMask } from 'maskwright/mask';
import { expiryMask, numberMask } from 'maskwright/presets';
import { HashListIterator, toCsv } from 'maskwright/rows';
import { SqlValues } from 'maskwright/sql';
import { readXmlRows } from 'maskwright/xml';

const rows = readXmlRows('orders.xml');

globalThis.console.log(
  JSON.stringify({
    plate: compileMask('>AA-DD').parse('ab12').value,
    totals: [...new HashListIterator(rows)].map(({ total }) => numberMask().parse(total).raw),
    german: localizeMask(expiryMask(), de).guide(''),
    csv: toCsv(rows).includes('007'),
    sql: new SqlValues({ id: 1 }).pairs(),
  }),
);
