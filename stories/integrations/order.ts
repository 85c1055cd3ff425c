import { compileMask } from 'maskwright';
import { numberMask } from 'maskwright/presets';

export const price = numberMask({ locale: 'de-DE', currency: 'EUR' });
export const count = compileMask('Dddd');

export const ORDER = { price: '1234.5', count: '' };
