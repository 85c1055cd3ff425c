const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Measures each candidate in turn, round after round, so that a busy spell hits them all. */
export async function takeTurns(candidates, rounds, measure) {
  const samples = Object.fromEntries(candidates.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of candidates) samples[name].push(await measure(name));
  }
  return Object.fromEntries(candidates.map((name) => [name, median(samples[name])]));
}

/** Prints `{ column: { row: number } }` with the rows down the side. */
export function printTable(title, columns, digits) {
  const rows = {};
  for (const [column, figures] of Object.entries(columns)) {
    for (const [row, figure] of Object.entries(figures)) {
      (rows[row] ??= {})[column] = Number(figure.toFixed(digits));
    }
  }
  console.log(`\n${title}`);
  console.table(rows);
}

export function printTarget(name, figure, relation, limit) {
  const isMet = relation === 'at least' ? figure >= limit : figure <= limit;
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${name}: ${figure.toFixed(2)}, target ${relation} ${limit}`,
  );
}

/** How fast `work` runs through the inputs, over and over for a few hundredths of a second. */
export function millionsPerSecond(work, inputs) {
  const start = performance.now();
  let calls = 0;
  let checksum = 0;
  do {
    for (let i = 0; i < 200; i++) {
      const result = work(inputs[calls++ % inputs.length]);
      // Reading a character makes the result a finished string, as any use of it would.
      const text = typeof result === 'object' ? (result.value ?? result.issue.message) : result;
      checksum += typeof text === 'string' ? text.charCodeAt(0) : 1;
    }
  } while (performance.now() - start < 40);
  if (!(checksum > 0)) throw new Error('The work gave an empty result.');
  return calls / (performance.now() - start) / 1000;
}
