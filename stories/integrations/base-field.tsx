import { Field } from '@base-ui/react/field';
import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef } from 'react';

export const BaseField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function BaseField(props, ref) {
    return (
      <Field.Root className="mw-field" validationMode="onChange">
        <Field.Label className="mw-label">Phone</Field.Label>
        <Field.Control
          className="mw-input"
          render={<MaskedInput mask="(DDD) DDD-DDDD" ref={ref} {...props} />}
        />
        <Field.Error className="mw-error" />
      </Field.Root>
    );
  },
);
