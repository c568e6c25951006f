// The fuzz and property tests at length, from a new seed. Set QP_FUZZ_SEED to repeat a run.
import { startVitest } from "vitest/node";

process.env.QP_FUZZ_SEED ??= String(Date.now() % 1e9);
process.env.QP_FUZZ_FACTOR ??= "50";
console.log(`QP_FUZZ_SEED=${process.env.QP_FUZZ_SEED} QP_FUZZ_FACTOR=${process.env.QP_FUZZ_FACTOR}`);

const files = process.argv.length > 2 ? process.argv.slice(2) : [".fuzz.", "test/model"];
await startVitest("test", files, { watch: false, testTimeout: 0 });
