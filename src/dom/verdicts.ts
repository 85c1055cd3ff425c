/** What a masked input holds at this moment. */
export interface Verdict {
  readonly raw: string;
  /** Why the form may not be sent, in the app's words and language; or `''`. */
  readonly objection: string;
  readonly isDoubt: boolean;
}

/** For the adapters of form libraries, which have the element and nothing else. */
export const verdicts = /* @__PURE__ */ new WeakMap<Element, Verdict>();

/** What such an adapter wants called when an input's doubt has ended. */
export const afterDoubt = /* @__PURE__ */ new WeakMap<Element, () => void>();
