import fc from 'fast-check';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2024),
  numRuns: Number(process.env.RUNS ?? 400),
});
