import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { PAPER } from "../cases.ts";
import { job, QUOTE } from "../jobs.ts";

/** As in test/fixtures/scenario-book-1.xlsx. The names are ones that a spreadsheet would like to convert. */
export const LAYOUT_1_SCENARIOS = [
  { name: "=1+1", note: "The paper’s Case 2", situation: { ...PAPER.case2, Sp: 1 } },
  { name: "-5%", note: "", situation: { ...PAPER.case1, Sp: 0.45 } },
  { name: "3/4", note: 'Steady service <&> "quoted"', situation: { ...PAPER.case1, Sp: 0.3, scv: 0.25 } },
  {
    name: "Zürich 東京",
    note: "14 agents, by the hour",
    situation: { lp: 110, mu: 10, a: 60, b: 2, c: 100, Sp: 0.05, scv: 1, servers: 14 },
  },
  { name: "Too tight", note: "+41 44 000", situation: { ...PAPER.case1, Sp: 0.1 } },
];

/** The same as they load: by PR, but for the one that only NP has a model for. */
export const MIGRATED = LAYOUT_1_SCENARIOS.map(({ name, note, situation }) => ({
  name,
  note,
  inputs: readPlanInputs({ ...situation, policy: name === "3/4" ? "NP" : "PR" }),
}));

const EVERY_TERM = {
  level: 0.9,
  Sp: "90 min",
  cost: 2,
  interruptionCost: 1.5,
  curve: "exponential",
  b: 0.01,
  maxUtilization: 0.97,
  maxWait: "600 min",
  margin: 0.02,
  rule: "current first",
  price: 400,
  hoursPerDay: 8,
  currency: "CHF",
};

/** As in test/fixtures/scenario-book-2.xlsx. */
export const SCENARIOS = [
  { name: "=1+1", note: "The paper’s Case 1", inputs: job("case1", { currency: "€" }) },
  { name: "-5%", note: "", inputs: job("case1", { currency: "€", policy: "NP" }) },
  { name: "3/4", note: 'Calls <&> "quoted"', inputs: job("calls") },
  { name: "Zürich 東京", note: "64 GPUs", inputs: job("gpus") },
  { name: "Scanner", note: "", inputs: job("scanner") },
  { name: "Too tight", note: "+41 44 000", inputs: job("case1", { currency: "€", Sp: 0.1 }) },
  { name: "Every term", note: "", inputs: job("case1", EVERY_TERM) },
];

/** As in test/fixtures/scenario-book-3.xlsx. */
export const LAYOUT_3_SCENARIOS = [
  { name: "Today's terms", note: "", inputs: job("calls") },
  { name: "Patience", note: "", inputs: job("calls", { patience: "10 min", reserve: 2 }) },
  { name: "Quote", note: "No price yet", inputs: job("calls", QUOTE) },
  { name: "Dearer agents", note: "", inputs: job("calls", { ...QUOTE, serverCost: 35 }) },
  { name: "At 2", note: "", inputs: job("calls", { ...QUOTE, price: 2, hoursPerDay: 10, daysPerWeek: 5 }) },
  { name: "At 1", note: "", inputs: job("calls", { ...QUOTE, price: 1 }) },
  { name: "Never", note: "", inputs: job("calls", { patience: "3 min", newPatience: "never", newScv: 0 }) },
  { name: "Ruled", note: "", inputs: job("case1", { policy: "NP", Sp: 1, rule: 0.25 }) },
];

/** For comparing scenarios that have been through cells, which keep 15 digits. */
export const toTwelveDigits = (scenarios) =>
  JSON.parse(
    JSON.stringify(
      scenarios.map(({ name, note, inputs }) => ({ name, note, inputs })),
      (_, value) => (typeof value === "number" ? Number(value.toPrecision(12)) : value),
    ),
  );
