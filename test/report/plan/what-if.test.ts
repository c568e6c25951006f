import { describe, expect, it } from "vitest";
import { presentValue, varied, VARIED_TERMS } from "../../../src/assessment/varied.ts";
import { tellingInputs, valuesAround, variableTerms } from "../../../src/assessment/what-if-axes.ts";
import { InputError } from "../../../src/input/input-error.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { caveatsOf, whatIfCells } from "../../../src/report/plan/what-if.ts";
import { job, JOBS } from "../../support/jobs.ts";

const whatIfTable = (whatIf) => whatIfCells(whatIf).map((row) => row.map(({ value }) => value));

const axis = (input, ...values) => ({ input, values });
const near = (...values) => values.map((value) => expect.closeTo(value, 2));

describe("a what-if", () => {
  it("gives the prices of the paper's Tables 5 and 7", () => {
    const whatIf = { inputs: job("case1", { policy: "NP" }), result: "price" };
    expect(whatIfTable({ ...whatIf, down: axis("Sp", 0.41, 1), across: axis("a", 100, 3) })).toEqual([
      near(497.86, 12.86),
      near(467.3, 9.925),
    ]);
  });

  it("marks a broken promise, and gives it no profit", () => {
    const cells = whatIfCells({
      inputs: job("calls"),
      result: "profit",
      down: axis("servers", 39, 40, 41),
    }).flat();
    expect(cells.map(({ isBroken }) => isBroken)).toEqual([true, false, false]);
    expect(cells.map(({ value }) => value.reason ?? value)).toEqual([
      expect.stringMatching(/^39 servers cannot keep the promise; 40 can/),
      ...near(13.3475, 174.823),
    ]);
  });

  it("varies a handling time, a choice, and the gain", () => {
    const inputs = job("case1");
    expect(
      whatIfTable({
        inputs,
        result: "profit",
        down: axis("serviceTime", 0.1),
        across: axis("policy", "PR", "NP"),
      }),
    ).toEqual([near(884.76, 492.75)]);
    expect(whatIfTable({ inputs, result: "gain", down: axis("Sp", 0.45) })).toEqual([near(0.7956)]);
  });

  it("gives the reason for values that do not go together, and each caveat once", () => {
    const [[refused]] = whatIfTable({
      inputs: job("case1"),
      result: "profit",
      down: axis("curve", "power"),
    });
    expect(refused.reason).toMatch(/^b must be above 1 on a power curve/);
    expect(
      caveatsOf(whatIfCells({ inputs: job("calls"), result: "profit", down: axis("scv", 0.5, 0.6, 1) })),
    ).toHaveLength(1);
  });
});

describe.each(Object.keys(JOBS))("the values offered for %s", (name) => {
  const inputs = job(name);

  it.each(variableTerms(inputs).filter((term) => term !== "curve"))(
    "are allowed for %s, and include the present one",
    (term) => {
      const values = valuesAround(inputs, term);
      expect(new Set(values).size).toBeGreaterThan(1);
      expect(values.filter((value) => varied(inputs, { [term]: value }) instanceof InputError)).toEqual([]);
      const present = presentValue(inputs, term) ?? values[0];
      expect(values).toContainEqual(typeof present === "number" ? expect.closeTo(present, 10) : present);
    },
  );

  it("are for every term that has a formula here", () => {
    const [isPreempting, isAlone] = [inputs.policy === "PR", inputs.servers === 1];
    const refused = [
      isPreempting && "patience",
      isPreempting && "newPatience",
      "newLevel",
      (isPreempting || isAlone) && "reserve",
    ];
    expect(VARIED_TERMS.filter((term) => !variableTerms(inputs).includes(term))).toEqual(
      refused.filter(Boolean),
    );
  });

  it("open on a table whose figures differ along both sides", () => {
    const { down, across } = tellingInputs(inputs, plan(inputs));
    const [rows, columns] = [
      axis(down, ...valuesAround(inputs, down)),
      axis(across, ...valuesAround(inputs, across, 5)),
    ];
    const profits = whatIfTable({ inputs, result: "profit", down: rows, across: columns })
      .flat()
      .filter((value) => typeof value === "number");
    expect(new Set(profits.map((profit) => profit.toFixed(2))).size).toBeGreaterThan(17);
  });
});
