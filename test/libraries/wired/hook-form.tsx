import { MaskedField, MaskedInput } from 'maskwright';
import { Controller, useForm, useWatch } from 'react-hook-form';
import { FormFrame } from '../../../stories/integrations/form-frame.js';

export function HookForm() {
  const { register, control, handleSubmit, reset, setValue, formState } = useForm({
    defaultValues: { plate: 'ab1234', phone: '' },
  });
  const values = useWatch({ control });

  function fill() {
    setValue('plate', 'xy9876');
    setValue('phone', '4155550132');
  }

  return (
    <FormFrame
      values={{ ...values, dirty: formState.isDirty, saved: formState.isSubmitSuccessful }}
      onSubmit={handleSubmit(() => undefined)}
      buttons={
        <>
          <button type="button" name="fill" onClick={fill}>
            Fill
          </button>
          <button type="button" name="clear" onClick={() => reset()}>
            Reset
          </button>
        </>
      }
    >
      <label className="stack">
        Plate
        <MaskedInput className="mw-input" mask=">AA-DDDD" {...register('plate')} />
      </label>
      <Controller
        name="phone"
        control={control}
        render={({ field }) => <MaskedField label="Phone" mask="(DDD) DDD-DDDD" {...field} />}
      />
    </FormFrame>
  );
}
