import { useForm } from '@tanstack/react-form';
import { MaskedField } from 'maskwright';
import { checkMask, tanstackMask } from 'maskwright/forms';
import { useState } from 'react';
import { FormFrame } from './form-frame.js';
import { count, ORDER, price } from './order.js';

export function TanStackOrder() {
  const [saved, setSaved] = useState<unknown>(null);
  const form = useForm({ defaultValues: ORDER, onSubmit: ({ value }) => setSaved(value) });
  return (
    <FormFrame
      values={saved}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <form.Field name="price" validators={{ onSubmit: checkMask }}>
        {(field) => <MaskedField label="Price" {...tanstackMask(field, price)} />}
      </form.Field>
      <form.Field name="count" validators={{ onSubmit: checkMask }}>
        {(field) => <MaskedField label="Count" {...tanstackMask(field, count)} />}
      </form.Field>
    </FormFrame>
  );
}
