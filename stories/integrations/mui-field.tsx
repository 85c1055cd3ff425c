import TextField from '@mui/material/TextField';
import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef } from 'react';

export const MuiField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function MuiField(props, ref) {
    return (
      <MaskedInput
        mask="(DDD) DDD-DDDD"
        render={<TextField label="Phone" helperText="With the area code" size="small" />}
        ref={ref}
        {...props}
      />
    );
  },
);
