import { MaskedField } from 'maskwright';
import { useState } from 'react';
import { FormFrame } from './form-frame.js';

/** React 19 passes the form's data to `action`, and then resets the form. */
export function ActionForm() {
  const [saved, setSaved] = useState({});
  return (
    <FormFrame values={saved} action={(data) => setSaved(Object.fromEntries(data))}>
      <MaskedField label="Phone" mask="(DDD) DDD-DDDD" name="phone" rawName="digits" required />
    </FormFrame>
  );
}
