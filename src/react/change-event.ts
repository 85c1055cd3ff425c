import type { ChangeEvent } from 'react';

const ignore = (): void => undefined;

/** What `onChange` gets from a design system that keeps the real event to itself. */
export const toChangeEvent = (input: HTMLInputElement | undefined): ChangeEvent<HTMLInputElement> =>
  ({
    type: 'change',
    target: input,
    currentTarget: input,
    nativeEvent: new Event('input'),
    preventDefault: ignore,
    stopPropagation: ignore,
    persist: ignore,
  }) as ChangeEvent<HTMLInputElement>;
