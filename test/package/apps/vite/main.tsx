import { MaskedField } from 'maskwright';
import { ResultGrid } from 'maskwright/grid';
import { numberMask } from 'maskwright/presets';
import { SqlValues } from 'maskwright/sql';
import 'maskwright/styles.css';
import { readXmlRows } from 'maskwright/xml';
import { createRoot } from 'react-dom/client';

const data = readXmlRows('<a><b id="007"/><b id="008"/></a>');

createRoot(document.getElementById('root')!).render(
  <>
    <MaskedField label={new SqlValues({ price: 1 }).columns()} mask={numberMask()} />
    <ResultGrid data={data} aria-label="Orders" />
  </>,
);
