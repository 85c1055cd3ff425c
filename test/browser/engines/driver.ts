/** What the scenarios need of a browser. Keys and clicks are real input. */
export interface Driver {
  open(url: string): Promise<void>;
  /** Evaluates an expression in the page, awaits it, and returns its JSON value. */
  run<T = unknown>(expression: string): Promise<T>;
  /** Each chord is the keys to hold together, such as `['Control', 'z']`. */
  press(chords: string[][]): Promise<void>;
  click(x: number, y: number): Promise<void>;
  /** Sends a DevTools command. Chromium only. */
  devtools?(method: string, params: object): Promise<unknown>;
  close(): Promise<void>;
}
