import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// Mantine and Ant Design ask for the screen, which jsdom lacks.
const ignore = () => undefined;
globalThis.matchMedia ??= () => ({
  matches: false,
  addEventListener: ignore,
  removeEventListener: ignore,
});

// React reports its warnings through `console.error`; each one fails the test.
beforeEach(() => {
  const spy = vi.spyOn(console, 'error');
  return () => {
    const warnings = [...spy.mock.calls];
    spy.mockRestore();
    expect(warnings).toEqual([]);
  };
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});
