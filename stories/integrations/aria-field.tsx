import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef } from 'react';
import { FieldError, Input, Label, TextField } from 'react-aria-components';

export const AriaField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function AriaField(props, ref) {
    const field = (
      <TextField className="mw-field">
        <Label className="mw-label">Phone</Label>
        <Input className="mw-input" />
        <FieldError className="mw-error" />
      </TextField>
    );
    return <MaskedInput mask="(DDD) DDD-DDDD" render={field} ref={ref} {...props} />;
  },
);
