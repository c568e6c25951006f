import { describe, expect, it } from "vitest";
import { readCases } from "../support/cases.ts";
import { cell, scenarioArguments } from "../support/functions.ts";
import { expectNear } from "../support/near.ts";

describe("the paper's tables", () => {
  const rows = readCases("paper-tables");

  it.each([1, 2, 3, 4, 5, 6, 7])(
    "Table %i is reproduced to its last printed digit, misprints aside",
    (table) => {
      for (const row of rows.filter((candidate) => candidate.table === table)) {
        const result = cell(row.function, ...scenarioArguments(row));
        const what = `${row.function} at Sp = ${row.Sp}, ${row.policy}`;
        if (row.printed === "inf") expect(result, what).toBe("∞");
        else if (row.corrected !== null) expectNear(result, row.corrected, 1e-7, what);
        else expect(Math.abs(result - row.printed), what).toBeLessThanOrEqual(row.tolerance);
      }
    },
  );

  it("are all there", () => {
    expect(rows).toHaveLength(422);
  });
});

describe.each(["one-server", "many-servers"])("the %s optima computed in 80-digit arithmetic", (file) => {
  const ids = ["REGIME", "LAMBDA_S", "REVENUE", "PRICE", "BETA", "SERVICE_S", "SERVICE_P", "SHADOW_PRICE"];

  it.each(ids)("agree with QP.%s to 1e-9", (id) => {
    for (const row of readCases(file)) {
      const given = scenarioArguments(row);
      const [result, expected] = [cell(id, ...given), row[id]];
      if (typeof expected === "number") expectNear(result, expected, 1e-9, `${id}(${given})`);
      else expect(result.code ?? result, `${id}(${given})`).toBe(expected === "inf" ? "∞" : expected);
    }
  });
});
