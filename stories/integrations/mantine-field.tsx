import { MantineProvider, TextInput } from '@mantine/core';
import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef } from 'react';

export const MantineField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function MantineField(props, ref) {
    return (
      <MantineProvider>
        <MaskedInput
          mask="(DDD) DDD-DDDD"
          render={<TextInput label="Phone" />}
          ref={ref}
          {...props}
        />
      </MantineProvider>
    );
  },
);
