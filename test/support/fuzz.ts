/** fast-check parameters: seeded and quick, unless `npm run fuzz` asks for more runs from a new seed. */
export function fuzzRuns(runs) {
  return {
    seed: Number(process.env.QP_FUZZ_SEED ?? 2015),
    numRuns: runs * Number(process.env.QP_FUZZ_FACTOR ?? 1),
  };
}
