import { openTable, type Table } from './table.js';
import { createPacer, inChunks } from './task.js';

/** A generator gives its rows once. A second reader would take the rest for the whole result. */
const started = new WeakSet<object>();

export const isAsyncIterable = (data: unknown): data is AsyncIterable<object> =>
  Symbol.asyncIterator in Object(data);

/** Gathers the blocks of a result that is still arriving, and asks only for what is wanted. */
export class BlockReader {
  /** The rows so far. */
  table: Table = openTable({});
  isComplete = false;
  isReading = false;
  error: Error | undefined;
  readonly #source: AsyncIterable<object>;
  readonly #onChange: () => void;
  readonly #lists = new Map<string, unknown[]>();
  /** How many rows each caller is waiting for. */
  readonly #demands = new Set<{ count: number; settle: () => void }>();
  #iterator: AsyncIterator<object> | undefined;

  /** It touches the source only at the first `demand`. */
  constructor(source: AsyncIterable<object>, onChange: () => void) {
    this.#source = source;
    this.#onChange = onChange;
  }

  /** Reads until there are `count` rows, the result ends or fails, or `signal` aborts. */
  demand(count: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const demand = {
        count,
        settle: () => {
          this.#demands.delete(demand);
          resolve();
        },
      };
      if (!signal.aborted) this.#demands.add(demand);
      else resolve();
      signal.addEventListener('abort', demand.settle);
      if (!this.isReading && this.#isWanted()) void this.#read();
    });
  }

  /** Lets the source clean up. Rows that were not read by then count as an error. */
  close(): void {
    if (this.#iterator) this.#fail(new Error('The result was closed before its end.'));
  }

  #isWanted(): boolean {
    for (const { count, settle } of this.#demands) {
      if (this.isComplete || this.error || count <= this.table.size) settle();
    }
    return this.#demands.size > 0;
  }

  async #read(): Promise<void> {
    const pace = createPacer();
    let showSoon: ReturnType<typeof setTimeout> | undefined;
    this.isReading = true;
    this.#onChange();
    try {
      const iterator = (this.#iterator ??= this.#open());
      while (this.#isWanted()) {
        const block = await iterator.next();
        clearTimeout(showSoon);
        if (this.error) break;
        if (block.done) this.isComplete = true;
        else await this.#append(openTable(block.value), pace);
        const pause = pace();
        if (pause) this.#onChange();
        // Blocks that come in a burst share a render, but the next one may be long in coming.
        else showSoon = setTimeout(this.#onChange);
        await pause;
      }
    } catch (error) {
      this.#fail(error instanceof Error ? error : new Error(String(error), { cause: error }));
    }
    clearTimeout(showSoon);
    this.isReading = false;
    this.#onChange();
  }

  #open(): AsyncIterator<object> {
    const iterator = this.#source[Symbol.asyncIterator]();
    if (started.has(iterator)) {
      throw new Error('This result was already read. Pass a new one, or share it by useRecordSet.');
    }
    started.add(iterator);
    return iterator;
  }

  async #append(block: Table, pace: () => Promise<void> | undefined): Promise<void> {
    const { size } = this.table;
    for (const key of block.keys) {
      if (!this.#lists.has(key)) this.#lists.set(key, new Array<unknown>(size).fill(null));
    }
    // All lists grow together, since the table in use reads them between chunks.
    const copy = inChunks(block.size, (from, to) => {
      for (const [key, list] of this.#lists) {
        for (let row = from; row < to; row++) list.push(block.read(row, key) ?? null);
      }
    });
    while (!copy.next().done) await pace();
    this.table = openTable(Object.fromEntries(this.#lists));
  }

  #fail(error: Error): void {
    if (this.isComplete || this.error) return;
    this.error = error;
    this.#isWanted();
    // The first error is the one to show; a clean-up that fails as well has no one to tell.
    void (async () => this.#iterator?.return?.())().catch(() => undefined);
  }
}
