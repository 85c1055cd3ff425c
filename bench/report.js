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
