import TextField from '@mui/material/TextField';
import {
  CodeField,
  LocaleProvider,
  MaskedField,
  MaskedInput,
  type MaskedInputProps,
} from 'maskwright';
import { de } from 'maskwright/locales/de';
import { startTransition, useEffect, useRef, useState } from 'react';
import { Input as AriaInput, TextField as AriaTextField } from 'react-aria-components';
import { ActionForm } from '../../../stories/integrations/action-form.js';
import { AntField } from '../../../stories/integrations/ant-field.js';
import { FormikForm } from '../../libraries/wired/formik-form.js';
import { Order } from './order.js';
import { HookForm } from '../../libraries/wired/hook-form.js';
import { MuiField } from '../../../stories/integrations/mui-field.js';
import { ShadcnField } from '../../../stories/integrations/shadcn-field.js';

/** What the app has heard, in order. */
export const log: string[] = [];

export const listeners: MaskedInputProps = {
  onChange: (event) => log.push(`onChange ${event.target.value}`),
  onReject: ({ text }) => log.push(`onReject ${text}`),
  onBlur: (event) => log.push(`onBlur ${event.target.value}`),
};

interface ParentProps extends MaskedInputProps {
  initial?: string;
  stores?: 'text' | 'raw';
  answers?: 'at once' | 'late' | 'debounced' | 'in a transition';
  delay?: number;
  /** Values that match this are not stored. */
  refuses?: string;
}

function Slow({ value }: { value: string }) {
  // eslint-disable-next-line react-hooks/purity -- stands for an expensive tree
  for (const start = performance.now(); performance.now() - start < 4;);
  return <i hidden>{value}</i>;
}

function Parent({ initial = '', stores, answers, delay = 30, refuses, ...props }: ParentProps) {
  const [value, setValue] = useState(initial);
  const timer = useRef(0);

  function store(next: string) {
    if (refuses && new RegExp(refuses).test(next)) return;
    if (answers === 'debounced') clearTimeout(timer.current);
    if (answers === 'in a transition') startTransition(() => setValue(next));
    else if (answers && answers !== 'at once') timer.current = setTimeout(setValue, delay, next);
    else setValue(next);
  }

  return (
    <>
      <MaskedInput
        {...props}
        value={value}
        onValueChange={(text, { raw }) => store(stores === 'raw' ? raw : text)}
      />
      <output>{value}</output>
      <button name="clear" onClick={() => setValue('')}>
        Clear
      </button>
      {answers === 'in a transition' &&
        Array.from({ length: 10 }, (_, key) => <Slow key={key} value={value} />)}
    </>
  );
}

function Form(props: MaskedInputProps) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        log.push(`submit ${new URLSearchParams(new FormData(event.currentTarget) as never)}`);
      }}
    >
      {'label' in props ? (
        <MaskedField name="field" label="" {...props} />
      ) : (
        <MaskedInput name="field" {...props} />
      )}
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

/** Renders anew in the middle of the first `input` event. */
function DirtyForm({ phase, ...props }: MaskedInputProps & { phase: 'capture' | 'bubble' }) {
  const [isDirty, setIsDirty] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    form.current?.addEventListener('input', () => setIsDirty(true), phase === 'capture');
  }, [phase]);
  return (
    <form ref={form} data-dirty={isDirty}>
      <Parent {...props} />
    </form>
  );
}

/** Moves the focus on from an effect, so that the fix-up falls into React's commit. */
function AutoAdvance(props: MaskedInputProps) {
  const [isDone, setIsDone] = useState(false);
  useEffect(() => {
    if (isDone) document.getElementById('elsewhere')?.focus();
  }, [isDone]);
  return <MaskedInput {...props} onValueChange={(_, { valid }) => setIsDone(valid)} />;
}

/** Submits on the last character. */
function CodeForm(props: MaskedInputProps) {
  const form = useRef<HTMLFormElement>(null);
  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        log.push(`submit ${new FormData(event.currentTarget).get('code')}`);
      }}
    >
      <CodeField
        label="Code"
        mask={props.mask}
        rawName="code"
        onComplete={() => form.current?.requestSubmit()}
      />
    </form>
  );
}

/** `startRound` begins a transition that renders the input, and then takes a second to commit. */
function Busy(props: MaskedInputProps) {
  const [round, setRound] = useState(0);
  useEffect(() => {
    Object.assign(window, {
      startRound: () => startTransition(() => setRound((last) => last + 1)),
    });
  }, []);
  return (
    <>
      <MaskedInput {...props} />
      {Array.from({ length: round && 150 }, (_, key) => (
        <Slow key={key} value="" />
      ))}
      <output>{round}</output>
    </>
  );
}

export const fixtures = {
  order: Order,
  busy: Busy,
  aria: (props: MaskedInputProps) => (
    <MaskedField
      label="Code"
      {...props}
      render={
        <AriaTextField aria-label="Code">
          <AriaInput />
        </AriaTextField>
      }
    />
  ),
  code: CodeForm,
  german: (props: MaskedInputProps) => (
    <LocaleProvider locale={de}>
      <MaskedField label="Feld" {...props} />
    </LocaleProvider>
  ),
  input: MaskedInput,
  parent: Parent,
  form: Form,
  dirtyForm: DirtyForm,
  autoAdvance: AutoAdvance,
  concealedMui: () => <MaskedField label="PIN" mask="D{5}" conceal render={<TextField />} />,
  hookForm: HookForm,
  formik: FormikForm,
  action: ActionForm,
  mui: MuiField,
  ant: AntField,
  shadcn: ShadcnField,
};
