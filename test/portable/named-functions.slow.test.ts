import { describe, expect, it } from "vitest";
import { ANY_NUMBER, readNumber } from "../../src/input/numbers.ts";
import { compare } from "../../src/model/paper/comparison.ts";
import { solve } from "../../src/model/paper/optimum.ts";
import { NAMED_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { replaceNames } from "../../src/portable/step.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../../src/report/plan/results.ts";
import { GAIN } from "../../src/report/pricing/gain.ts";
import { evaluateFormulas } from "../support/ironcalc.ts";
import { expectNear } from "../support/near.ts";
import { expectCase, expectValue, LARGE_POOLS, REFERENCE_CASES } from "./reference.ts";

const spills = (formulas, cells) => evaluateFormulas(formulas, { names: NAMED_FUNCTIONS, cells });
const values = (formulas, cells) => spills(formulas, cells).map(([[value]]) => value);

/** IronCalc shows a number below 1e-99 as 0, so one that should be so small is read again, magnified. */
const readInFull = (shown, expected, call, cells) =>
  expected > 0 && expected < 1e-99 ? values([`=1E+200*${call}`], cells)[0] / 1e200 : shown;

const CASE_1 = "8,10,100,0.2,0.1";

describe("the definitions of the QPX names", () => {
  it("fit Excel's limits", () => {
    for (const { formula, comment } of NAMED_FUNCTIONS) {
      expect(formula.length).toBeLessThan(5000);
      // A file stores each variable with a prefix.
      expect(replaceNames(formula, (name) => `_xlpm.${name}`).length).toBeLessThan(7000);
      expect(comment.length).toBeLessThanOrEqual(255);
    }
  });

  it("name no variable c, r or like a cell", () => {
    const words = NAMED_FUNCTIONS.flatMap(({ formula }) =>
      formula.replace(/"[^"]*"/g, "").match(/\b[a-z]\w*/gi),
    );
    expect(words.filter((word) => /^([rc]|rc|[a-z]{1,3}\d+)$/i.test(word))).toEqual([]);
  });

  it("call only names defined before them", () => {
    NAMED_FUNCTIONS.forEach(({ formula }, index) => {
      const earlier = NAMED_FUNCTIONS.slice(0, index).map(({ name }) => name);
      expect(earlier).toEqual(expect.arrayContaining(formula.match(/QPX[.\w]+/g) ?? []));
    });
  });
});

describe("the QPX names in IronCalc", () => {
  it("match the high-precision cases and the boundary Sp = Ŝ to 1e-9", () => {
    const names = PAPER_RESULT_NAMES;
    const inputs = ["lp", "mu", "a", "b", "c", "Sp", "policy", "scv", "servers"];
    const cells = REFERENCE_CASES.map((reference) => inputs.map((input) => reference[input]));
    const columns = [..."ABCDEFGHI"].map((column) => `${column}1:${column}${cells.length}`);
    const results = spills(
      names.map((name) => `=QPX.${RESULTS[name].paper.id}(${columns})`),
      cells,
    );
    REFERENCE_CASES.forEach((reference, row) =>
      expectCase(reference, (name) => {
        const { id } = RESULTS[name].paper;
        const call = `QPX.${id}(A1,B1,C1,D1,E1,F1,G1,H1,I1)`;
        return readInFull(results[names.indexOf(name)][row][0], reference[id], call, [cells[row]]);
      }),
    );
  });

  it("take PR, scv = 1 and one server for an argument left out or blank", () => {
    const endings = ["", ',"PR",1,1', ",,,1", ",A1,A1,A1", ',"","",""'];
    for (const rate of values(endings.map((ending) => `=QPX.LAMBDA_S(${CASE_1},0.45${ending})`))) {
      expectNear(rate, 1.89805, 1e-5);
    }
  });

  it("read a policy whatever its case, spaces and hyphens", () => {
    const policies = ["np", " Non-pre-emptive ", "NON PREEMPTIVE", "Pre-emptive", "pr", "fifo", "-"];
    const revenues = values(policies.map((policy) => `=ROUND(QPX.REVENUE(${CASE_1},0.45,"${policy}"),2)`));
    expect(revenues).toEqual([492.75, 492.75, 492.75, 884.76, 884.76, "#VALUE!", "#VALUE!"]);
  });

  it("give #N/A for PR without exponential service", () => {
    const formulas = PAPER_RESULT_NAMES.map((name) => RESULTS[name].paper).flatMap(({ id }) =>
      [1, 2].map((servers) => `=QPX.${id}(${CASE_1},0.45,"PR",4,${servers})`),
    );
    expect(new Set(values(formulas))).toEqual(new Set(["#N/A"]));
  });

  it("give the lowest promise and the gain for several servers", () => {
    const [two, many, gain] = values([
      "=QPX.MIN_SP(1,1,1,2)",
      "=QPX.MIN_SP(143,1,1,144)",
      "=QPX.GAIN(120,12,60,2,200,0.005,14)",
    ]);
    // Erlang C is 1/3 by hand, and 0.901283301371242 in exact arithmetic.
    expectNear(two, 1 / 3);
    expectNear(many, 0.901283301371242);
    expectNear(
      gain,
      GAIN.of(compare({ lp: 120, mu: 12, a: 60, b: 2, c: 200, Sp: 0.005, scv: 1, servers: 14 })),
    );
  });

  it("price up to 10,000 servers, full or so idle that Erlang C underflows", () => {
    // IronCalc takes any two numbers within 2e-16 of each other to be equal.
    const checks = LARGE_POOLS.filter(({ Sp }) => Sp > 1e-15).flatMap((scenario) => {
      const { lp, mu, a, b, c, Sp, policy, scv, servers } = scenario;
      return PAPER_RESULT_NAMES.map((name) => RESULTS[name].paper).map(({ id, of }) => ({
        call: `QPX.${id}(${[lp, mu, a, b, c, Sp, `"${policy}"`, scv, servers]})`,
        expected: of(solve(scenario)),
      }));
    });
    const results = values(checks.map(({ call }) => `=${call}`));
    checks.forEach(({ call, expected }, index) =>
      expectValue(readInFull(results[index], expected, call), expected, call),
    );
  });

  it("give #VALUE! for a bad input, never a number", () => {
    const bad = [
      ...["0,10,100,0.2,0.1,1", "8,0,100,0.2,0.1,1", "8,10,100,0,0.1,1", "8,10,100,0.2,0,1", `${CASE_1},-1`],
      ...["10,10,100,0.2,0.1,1", "0.1+0.7,0.8,100,0.2,0.1,1", "8,10,1E+31,0.2,0.1,1", "8,10,A1,0.2,0.1,1"],
      ...[`${CASE_1},A1`, `${CASE_1},TRUE`, `${CASE_1},"3/4"`, `${CASE_1},1,1`, `${CASE_1},1,"NP",-1`],
      ...["0", "1.5", "10001"].map((servers) => `${CASE_1},1,"NP",1,${servers}`),
    ];
    const results = values(bad.map((scenario) => `=QPX.REVENUE(${scenario})`));
    expect(bad.filter((_, index) => results[index] !== "#VALUE!")).toEqual([]);
  });

  it("pass on an error in an argument", () => {
    const formulas = [
      `=QPX.PRICE(${CASE_1},1/0)`,
      `=QPX.REGIME(${CASE_1},1,1/0)`,
      `=QPX.GAIN(${CASE_1},1/0)`,
    ];
    expect(values(formulas)).toEqual(["#DIV/0!", "#DIV/0!", "#DIV/0!"]);
  });

  it("read numbers stored as text as the QP functions do", () => {
    const texts = [
      ...[
        " 8 ",
        "0,45",
        "1.234,5",
        "1,234.5",
        "1e3",
        "1E-3",
        "2e+2",
        "45%",
        "7 %",
        "1\u00a0234,5",
        "\u22123",
        "+4",
      ],
      ...[".5", "5.", "1'234", "1.234", "0,123", "1234,567", "1,234,567", "1.234.567,25", "1,234e2", "-0.5"],
      ...[",234", ".234,5", "1,2345,67", "1,234e", "-5 %"],
      ...[
        "1,234",
        "1.2.3",
        "1,23.4",
        "12 34",
        "3/4",
        "1-2",
        "1e",
        "e3",
        ".",
        "-",
        "%",
        "1|234",
        "$5",
        "1,234.5,6",
      ],
    ];
    const read = (text) => {
      try {
        return readNumber("x", text, ANY_NUMBER);
      } catch {
        return "#VALUE!";
      }
    };
    const results = values(texts.map((text) => `=QPX.CORE.NUMBER("${text}",0)`));
    texts.forEach((text, index) => expectValue(results[index], read(text), text, 1e-14));
  });

  it("broadcast a column against a row, and a bad cell spoils only its own results", () => {
    const cells = [[0.41, "NP", "PR"], [0.45], [null], ["0,45"], ["=1/0"], [0.3]];
    const [rates] = spills([`=QPX.LAMBDA_S(${CASE_1},A1:A6,B1:C1)`], cells);
    const expected = [[0.2, 1.898], [1, 1.898], ["#VALUE!", "#VALUE!"], [1, 1.898], ["#DIV/0!", "#DIV/0!"], [0, 0]]; // prettier-ignore
    const rounded = rates.map((row) =>
      row.map((rate) => (typeof rate === "number" ? Number(rate.toFixed(3)) : rate)),
    );
    expect(rounded).toEqual(expected);
  });

  it("give a single value, not an array of one, for single values", () => {
    const formulas = [`=ROUND(QPX.PRICE(${CASE_1},A1),2)`, `=ROUND(QPX.GAIN(${CASE_1},A1),4)`];
    expect(values(formulas, [[0.45]])).toEqual([466.14, 0.7956]);
  });

  it("take a blank in a range of scv as 1, not as 0", () => {
    const [lowest] = spills(["=QPX.MIN_SP(8,10,A1:A3)"], [[0], [null], [4]]);
    expect(lowest).toEqual([[0.2], [0.4], [1]]);
  });

  it("give the gain of Table 4, exactly 0 where both are dynamic, and #N/A where NP earns nothing", () => {
    const [[[gain, equal, nothing]]] = spills([`=QPX.GAIN(${CASE_1},{0.45,1,0.4})`]);
    const [revenue] = values([`=QPX.REVENUE(${CASE_1},0.45)`]);
    expectNear(gain, revenue / 492.75 - 1);
    expect([equal, nothing]).toEqual([0, "#N/A"]);
  });
});
