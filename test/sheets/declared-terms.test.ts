// These run over the declarations, so they also cover a term that is added later.
import { expect, it } from "vitest";
import { declarationOf } from "../../src/input/plan/terms.ts";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import { methodFor } from "../../src/sheets/cell-kinds.ts";
import { inputsShown, termsRead } from "../../src/sheets/priced/terms.ts";
import { CASE_1 } from "./cells.ts";

const TERMS = Object.keys(NO_TERMS);
const using = (name) => ({ ...CASE_1, [name]: declarationOf(name).choices?.[1] ?? 0.5 });

it("writes portable formulas only for the terms that they cover", () => {
  const live = TERMS.filter((name) => methodFor(using(name), "portable").isLive);
  expect(live).toEqual(["cost", "maxUtilization", "rule"]);
});

it.each(["in order", "new first", 0.5])("writes values that go out of date for the rule %s", (rule) => {
  expect(methodFor({ ...CASE_1, rule }, "portable")).toMatchObject({
    kind: "values",
    whyValues: "Portable formulas cannot carry the priority rule.",
  });
});

it.each(TERMS)("passes %s to the add-in when it is in use", (name) => {
  expect(termsRead(using(name), methodFor(using(name), "qp"))).toContain(name);
  expect(inputsShown(using(name))).toContain(name);
});

it("keeps to the released rows while no further term is in use", () => {
  expect(termsRead(using("level"), methodFor(using("level"), "qp")).join(" ")).toBe(
    "level cost interruptionCost curve maxUtilization maxWait margin rule price",
  );
});
