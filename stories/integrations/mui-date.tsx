import TextField from '@mui/material/TextField';
import { MaskedField } from 'maskwright';
import { dateMask } from 'maskwright/presets';

export function MuiDate() {
  return (
    <MaskedField
      label="Date of birth"
      mask={dateMask({ locale: 'en-GB' })}
      render={(props) => (
        <TextField
          {...props}
          label="Date of birth"
          helperText="As in your passport"
          error={!!props['aria-invalid']}
        />
      )}
    />
  );
}
