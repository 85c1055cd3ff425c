import { MaskedField } from 'maskwright';
import { registerMask } from 'maskwright/forms';
import { phoneMask } from 'maskwright/phone';
import * as presets from 'maskwright/presets';
import { useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';

/** The mask of a case: a pattern or a list in single quotes, or a call of a ready mask. */
function toMask(source: string) {
  const [, name, literal] = /^(?:(\w+)\((?=.*\)$))?(.*?)\)?$/.exec(source);
  const json = literal.replaceAll("'", '"').replace(/([{,])(\w+):/g, '$1"$2":');
  const given = json ? JSON.parse(json) : undefined;
  return name ? { ...presets, phoneMask }[name](given) : given;
}

/** A form with one field. What it sends goes to `window.sent`, and `setMask` gives it another mask. */
export function Order({ source, from, parent }) {
  const [mask, setMask] = useState(() => toMask(source));
  const [stored, store] = useState(parent === 'raw' ? (from ?? '') : undefined);
  const form = useForm({ defaultValues: { raw: from ?? '' } });
  useEffect(() => {
    Object.assign(window, { sent: [], setMask: (next) => setMask(toMask(next)) });
  }, []);

  const send = (raw) => window.sent.push(String(raw));
  function onSubmit(event) {
    if (parent === 'hookForm') return form.handleSubmit(({ raw }) => send(raw))(event);
    event.preventDefault();
    return send(parent ? stored : new FormData(event.currentTarget).get('raw'));
  }
  const toStored = (raw) => (parent === 'raw' ? raw : raw ? Number(raw) : undefined);
  const wiring =
    parent === 'hookForm'
      ? registerMask(form, 'raw', mask)
      : parent
        ? { value: stored, onValueChange: (_, { raw }) => store(toStored(raw)) }
        : { defaultValue: from, rawName: 'raw' };
  return (
    <form noValidate={parent === 'hookForm'} onSubmit={onSubmit}>
      <MaskedField label="Field" mask={mask} {...wiring} />
      <button type="submit">Save</button>
    </form>
  );
}
