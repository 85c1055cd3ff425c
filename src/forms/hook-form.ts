import { afterDoubt, verdicts } from '../dom/verdicts.js';
import { toMask, type MaskSource } from '../mask/compile/compile.js';
import type { Mask } from '../mask/types.js';
import { keepWhileHidden } from './hidden.js';
import { askInput, findObjection, warnOfMasked } from './objection.js';

type Handler = (event: { target: unknown; type?: unknown }) => unknown;

interface Registration {
  name: string;
  ref: (input: unknown) => void;
  onChange: Handler;
  onBlur: Handler;
}

/** What is needed of the result of `useForm` or `useFormContext`. */
export interface HookForm<Register extends (name: never, options?: never) => Registration> {
  register: Register;
  clearErrors?: (name: never) => void;
}

export interface HookFormProps {
  mask: Mask;
  name: string;
  ref: (input: HTMLInputElement | null) => void;
  onChange: Handler;
  onBlur: Handler;
}

const inputsByForm = /* @__PURE__ */ new WeakMap<object, Map<string, HTMLInputElement | null>>();

const views = /* @__PURE__ */ new WeakMap<object, HTMLInputElement>();

/** The element as react-hook-form gets to see it: its `value` is the raw one. */
function toRawView(input: HTMLInputElement): HTMLInputElement {
  const view =
    views.get(input) ??
    new Proxy(input, {
      get(_, name) {
        if (name === 'value') return verdicts.get(input)?.raw ?? input.value;
        const member: unknown = Reflect.get(input, name);
        return typeof member === 'function' && name !== 'constructor'
          ? (member.bind(input) as unknown)
          : member;
      },
      set: (_, name, value) => Reflect.set(input, name, value),
    });
  views.set(input, view);
  return view;
}

/**
 * `register` for a masked input: the form stores the raw value, the rules see that, and a value that is
 * invalid or in doubt is an error of the field.
 */
export function registerMask<Register extends (name: never, options?: never) => Registration>(
  form: HookForm<Register>,
  name: Parameters<Register>[0] & string,
  source: MaskSource,
  options?: Parameters<Register>[1],
): HookFormProps {
  const mask = toMask(source);
  const inputs = inputsByForm.get(form.register) ?? new Map<string, HTMLInputElement | null>();
  inputsByForm.set(form.register, inputs);
  const { validate: own } = (options as { validate?: object } | undefined) ?? {};
  const validate = {
    // The stored value may have been converted, as by `valueAsNumber`.
    mask(value: unknown) {
      const input = inputs.get(name);
      if (!input?.isConnected) return findObjection(mask, value);
      warnOfMasked(mask, Number.isNaN(value) ? input.value : value);
      if (verdicts.get(input)?.isDoubt) {
        // The person may keep the value with no edit that would have it checked again.
        afterDoubt.set(input, () => {
          afterDoubt.delete(input);
          queueMicrotask(() => {
            if (!verdicts.get(input)?.objection) form.clearErrors?.(name);
          });
        });
      }
      return askInput(input);
    },
    ...(typeof own === 'function' ? { validate: own } : own),
  };
  const registered = form.register(name, { ...(options as object | undefined), validate } as never);

  const relay =
    (handler: Handler): Handler =>
    ({ target, type }) =>
      handler({ target: toRawView(inputs.get(name) ?? (target as HTMLInputElement)), type });
  return {
    ...registered,
    mask,
    onChange: relay(registered.onChange),
    onBlur: relay(registered.onBlur),
    ref: keepWhileHidden((element) => {
      inputs.set(name, element);
      registered.ref(element && toRawView(element));
    }),
  };
}
