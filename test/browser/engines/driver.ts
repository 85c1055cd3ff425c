/** What the scenarios need of a browser. Keys and clicks are real input. */
export interface Driver {
  open(url: string): Promise<void>;
  /** Evaluates an expression in the page, awaits it, and returns its JSON value. */
  run<T = unknown>(expression: string): Promise<T>;
  /** Each chord is the keys to hold together, such as `['Control', 'z']`. */
  press(chords: string[][]): Promise<void>;
  click(x: number, y: number): Promise<void>;
  doubleClick(x: number, y: number): Promise<void>;
  /** Presses the mouse button, releases it, or moves the mouse to a point, step by step. */
  mouse(steps: ('down' | 'up' | [x: number, y: number])[]): Promise<void>;
  wheel(x: number, y: number, deltaY: number): Promise<void>;
  /** Sends a DevTools command. Chromium only. */
  devtools?(method: string, params: object): Promise<unknown>;
  close(): Promise<void>;
}
