import { compileMask, MaskedField } from 'maskwright';
import { ResultGrid } from 'maskwright/grid';
import { dateMask } from 'maskwright/presets';
import { readXmlRows } from 'maskwright/xml';
import { Price } from './price.jsx';

export default function ServerComponent() {
  return (
    <main>
      <output>{compileMask('>AA-DD').parse('ab12').value}</output>
      <time>{dateMask({ locale: 'de' }).parse('5.11.2019').raw}</time>
      <Price />
      <MaskedField label="Phone" mask="(DDD) DDD-DDDD" defaultValue="4155550132" />
      <ResultGrid aria-label="Orders" data={readXmlRows('<a><b id="007"/><b id="008"/></a>')} />
    </main>
  );
}
