import { MaskedField } from 'maskwright';
import { registerMask } from 'maskwright/forms';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { FormFrame } from './form-frame.js';
import { count, ORDER, price } from './order.js';

export function HookFormOrder() {
  const [saved, setSaved] = useState<unknown>(null);
  const form = useForm({ defaultValues: ORDER });
  const { errors } = form.formState;
  return (
    <FormFrame values={saved} noValidate onSubmit={form.handleSubmit(setSaved)}>
      <MaskedField
        label="Price"
        error={errors.price?.message}
        {...registerMask(form, 'price', price)}
      />
      <MaskedField
        label="Count"
        error={errors.count?.message}
        {...registerMask(form, 'count', count)}
      />
    </FormFrame>
  );
}
