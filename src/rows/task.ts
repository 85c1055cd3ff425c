/** Long work that can be paused. Each pause yields how much is done, from 0 to 1. */
export type Task<Result = void> = Generator<number, Result, undefined>;

const CHUNK_MS = 2;
const SLICE_MS = 10;
const REPORT_MS = 200;
const MAX_CHUNK = 1 << 15;

/** Calls `work` on ranges that cover `0…total`, sized so that each takes a few milliseconds. */
export function* inChunks(total: number, work: (from: number, to: number) => void): Task {
  for (let from = 0, size = 16; from < total;) {
    const to = Math.min(from + size, total);
    const start = performance.now();
    work(from, to);
    const isQuick = performance.now() - start < CHUNK_MS;
    size = isQuick ? Math.min(size * 2, MAX_CHUNK) : Math.ceil(size / 2);
    from = to;
    yield to / total;
  }
}

/** The numbers from 0 up to `length`, or what `map` makes of them. */
export function* countUp(length: number, map?: (at: number) => number): Task<Uint32Array> {
  const numbers = new Uint32Array(length);
  yield* inChunks(length, (from, to) => {
    for (let at = from; at < to; at++) numbers[at] = map ? map(at) : at;
  });
  return numbers;
}

/** Runs `task` as the stretch from `start` to `end` of a greater one. */
export function* asPart<Result>(start: number, end: number, task: Task<Result>): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield start + step.value * (end - start);
  }
}

export function runAtOnce<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Lets input and painting in. A timer would wait 4 ms, and a second in a hidden tab. */
const nextTurn = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });

/** Returns a function for long loops: it gives a pause to await whenever a slice of time is used. */
export function createPacer(): () => Promise<void> | undefined {
  let deadline = 0;
  return () =>
    performance.now() < deadline
      ? undefined
      : nextTurn().then(() => {
          deadline = performance.now() + SLICE_MS;
        });
}

/** Runs a task without blocking. Once `signal` aborts, it stops and rejects with the reason. */
export async function runInSlices<Result>(
  task: Task<Result>,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Result> {
  const pace = createPacer();
  for (let done = 0, reportAt = 0; ;) {
    const pause = pace();
    if (pause) {
      await pause;
      signal.throwIfAborted();
      if (performance.now() >= reportAt) {
        reportAt = performance.now() + REPORT_MS;
        onProgress(done);
      }
    }
    const step = task.next();
    if (step.done) return step.value;
    done = step.value;
  }
}
