import { CodeField, MaskedField, type MaskedFieldProps } from 'maskwright';
import { regexMask } from 'maskwright/mask';
import { dateMask, numberMask } from 'maskwright/presets';
import { useState } from 'react';

const name = regexMask(/[\p{L}\p{M} '-]*/u);
const amount = numberMask({ locale: 'ja-JP', decimals: 0 });
const japaneseDate = dateMask({ locale: 'ja-JP' });
const britishDate = dateMask({ locale: 'en-GB' });

/** A parent that stores the raw value, at once or after a `delay`. */
function Controlled({ delay, ...props }: MaskedFieldProps & { delay?: number }) {
  const [value, setValue] = useState('');
  return (
    <>
      <MaskedField
        {...props}
        value={value}
        onValueChange={(text, details) => {
          props.onValueChange?.(text, details);
          if (delay) setTimeout(setValue, delay, details.raw);
          else setValue(details.raw);
        }}
      />
      <data value={value} />
    </>
  );
}

function PhoneAndZip(props: Partial<MaskedFieldProps>) {
  return (
    <>
      <MaskedField {...props} label="Phone" mask="(DDD) DDD-DDDD" />
      <MaskedField label="ZIP code" mask="DDDDD" />
    </>
  );
}

export const fields = {
  text: <MaskedField label="Remark" mask="y{20}" />,
  name: <MaskedField label="Name" mask={name} />,
  grouped: <MaskedField label="Word" mask="yy-yy-yy" />,
  phone: <MaskedField label="Phone" description="With the area code" mask="(DDD) DDD-DDDD" />,
  zip: <MaskedField label="ZIP code" mask="DDDDD" />,
  phoneAndZip: <PhoneAndZip />,
  postcode: <MaskedField label="Postcode" mask="DDD-DDDD" />,
  amount: <MaskedField label="Amount" mask={amount} />,
  japaneseDate: <MaskedField label="Birthday" mask={japaneseDate} />,
  britishDate: <MaskedField label="Birthday" mask={britishDate} />,
  code: <CodeField label="Security code" defaultValue="493817" />,
  controlledName: <Controlled label="Name" mask={name} />,
  lateName: <Controlled label="Name" mask={name} delay={300} />,
  controlledPostcode: <Controlled label="Postcode" mask="DDD-DDDD" />,
};
