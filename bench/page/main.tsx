import { useMaskito } from '@maskito/react';
import { InputMask } from '@react-input/mask';
import { useState, type FormEvent } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { IMaskInput } from 'react-imask';
import { PatternFormat } from 'react-number-format';
import { MaskedInput } from '../../dist/input/index.js';

interface Props {
  value: string;
  set: (value: string) => void;
}

const MASKITO = { mask: Array.from('(###) ###-####', (char) => (char === '#' ? /\d/ : char)) };
const REPLACEMENT = { _: /\d/ };

const from = (set: Props['set']) => (event: FormEvent<HTMLInputElement>) =>
  set(event.currentTarget.value);

function MaskitoInput({ value, set }: Props) {
  const ref = useMaskito({ options: MASKITO });
  return <input ref={ref} value={value} onInput={from(set)} />;
}

/** Each library as a controlled US phone input. */
const INPUTS = {
  'plain input': ({ value, set }: Props) => <input value={value} onChange={from(set)} />,
  Maskwright: ({ value, set }: Props) => (
    <MaskedInput mask="(DDD) DDD-DDDD" value={value} onChange={from(set)} />
  ),
  Maskito: MaskitoInput,
  'react-imask': ({ value, set }: Props) => (
    <IMaskInput mask="(000) 000-0000" value={value} onAccept={set} />
  ),
  'react-number-format': ({ value, set }: Props) => (
    <PatternFormat
      format="(###) ###-####"
      value={value}
      onValueChange={(next) => set(next.formattedValue)}
    />
  ),
  '@react-input/mask': ({ value, set }: Props) => (
    <InputMask mask="(___) ___-____" replacement={REPLACEMENT} value={value} onChange={from(set)} />
  ),
};

function Field({ library, initial }: { library: keyof typeof INPUTS; initial: string }) {
  const [value, set] = useState(initial);
  const Input = INPUTS[library];
  return <Input value={value} set={set} />;
}

/** Resolves once effects, and the renders that they cause, are done. */
async function mount(library: keyof typeof INPUTS, initials: string[]) {
  const root = createRoot(document.getElementById('root') as HTMLElement);
  flushSync(() =>
    root.render(
      initials.map((initial, key) => <Field key={key} library={library} initial={initial} />),
    ),
  );
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

Object.assign(window, { mount });
