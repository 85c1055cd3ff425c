import fc from 'fast-check';

/** fast-check with a fixed seed. `SEED` and `RUNS` search further. */
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2024),
  numRuns: Number(process.env.RUNS ?? 1500),
});

export default fc;
