import { toValue, type Value } from '../editor/present.js';

/** Sets the value as typing does: past React's watch on it, so that React sees a change. */
export function setValueUnseen(input: HTMLInputElement, text: string): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
}

/** Passes each write to `input.value` through a filter, which may return nothing to drop it. */
export class WriteFilter {
  protected readonly input: HTMLInputElement;
  readonly #filter: (value: Value) => string | undefined;
  /** Our setter that filters. Older ones, which others have wrapped, pass everything on. */
  #active: unknown;
  /** The property that it has taken the place of. */
  #replaced: PropertyDescriptor | undefined;

  constructor(input: HTMLInputElement, filter: (value: Value) => string | undefined) {
    this.input = input;
    this.#filter = filter;
    this.putFirst();
  }

  /** user-event wraps `value` after us, and would move the caret even for a write that we drop. */
  putFirst(): void {
    if (this.#isFirst()) return;
    const input = this.input;
    const inner = Object.create(Object.getPrototypeOf(input) as object) as object;
    this.#replaced = Object.getOwnPropertyDescriptor(input, 'value');
    if (this.#replaced) Object.defineProperty(inner, 'value', this.#replaced);
    const set = (value: Value | object | null | undefined): void => {
      // user-event marks what it types by boxing the string.
      const passes = set !== this.#active || (value && typeof value === 'object');
      const text = passes ? value : this.#filter(toValue(value));
      if (text !== undefined) Reflect.set(inner, 'value', text, input);
    };
    const get = (): unknown => Reflect.get(inner, 'value', input);
    Object.defineProperty(input, 'value', { configurable: true, get, set });
    this.#active = set;
  }

  /** Writes past the filter, in sight of all others who watch the value. */
  write(text: string): void {
    const active = this.#active;
    this.#active = undefined;
    this.input.value = text;
    this.#active = active;
  }

  remove(): void {
    if (this.#isFirst()) {
      if (this.#replaced) Object.defineProperty(this.input, 'value', this.#replaced);
      else Reflect.deleteProperty(this.input, 'value');
    }
    this.#active = undefined;
  }

  #isFirst(): boolean {
    return (
      !!this.#active && Object.getOwnPropertyDescriptor(this.input, 'value')?.set === this.#active
    );
  }
}
