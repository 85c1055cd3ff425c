import { MaskedField, MaskedInput } from 'maskwright';
import { numberMask } from 'maskwright/presets';

export const form = (
  <form>
    <input name="plain" />
    <MaskedInput name="phone" rawName="digits" mask="(DDD) DDD-DDDD" />
    <MaskedField
      label="Price"
      rawName="price"
      mask={numberMask({ locale: 'de', decimals: 3 })}
      defaultValue="7"
    />
  </form>
);
