import { PAPER } from "../cases.ts";

/** As in test/fixtures/scenario-book-1.xlsx. The names are ones that a spreadsheet would like to convert. */
export const SCENARIOS = [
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
