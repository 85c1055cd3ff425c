'use client';

import { MaskedField } from 'maskwright';
import { numberMask } from 'maskwright/presets';
import { readXmlRows } from 'maskwright/xml';

export function Price() {
  const [label] = readXmlRows('<a><b label="Price"/></a>').label;
  return <MaskedField label={label} mask={numberMask()} />;
}
