import { MaskedInput, type MaskedInputProps } from 'maskwright';
import { forwardRef, type ComponentProps } from 'react';

/** An input in the style of shadcn/ui: the native element with classes. */
const Input = forwardRef<HTMLInputElement, ComponentProps<'input'>>(function Input(
  { className = '', ...props },
  ref,
) {
  return <input ref={ref} data-slot="input" className={`ui-input ${className}`} {...props} />;
});

export const ShadcnField = forwardRef<HTMLInputElement, MaskedInputProps>(
  function ShadcnField(props, ref) {
    return (
      <MaskedInput
        mask="(DDD) DDD-DDDD"
        aria-label="Phone"
        render={<Input />}
        ref={ref}
        {...props}
      />
    );
  },
);
