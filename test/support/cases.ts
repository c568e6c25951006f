import { readFileSync } from "node:fs";
import Papa from "papaparse";

/** The rows of test/fixtures/cases/NAME.csv as objects, numbers converted. */
export function readCases(name) {
  const text = readFileSync(new URL(`../fixtures/cases/${name}.csv`, import.meta.url), "utf8");
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

/** The paper's five scenarios, without a promise. */
export const PAPER = {
  case1: { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, scv: 1, servers: 1 },
  case2: { lp: 8, mu: 10, a: 3, b: 0.2, c: 0.1, scv: 1, servers: 1 },
  alpha: { lp: 8, mu: 10, a: 100, b: 0.2, c: 400, scv: 1, servers: 1 },
  beta: { lp: 6, mu: 10, a: 1000, b: 300, c: 4700, scv: 1, servers: 1 },
  gamma: { lp: 6, mu: 10, a: 800, b: 300, c: 4700, scv: 1, servers: 1 },
};
