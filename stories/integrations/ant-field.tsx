import { Input } from 'antd';
import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef } from 'react';

export const AntField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function AntField(props, ref) {
    return (
      <MaskedInput
        mask="(DDD) DDD-DDDD"
        aria-label="Phone"
        render={<Input size="large" allowClear />}
        ref={ref}
        {...props}
      />
    );
  },
);
