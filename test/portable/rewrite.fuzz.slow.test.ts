import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rewrite } from "../../src/portable/rewrite.ts";
import { fuzzRuns } from "../support/fuzz.ts";

/** Stands for the namespace of a real call, so that the generator knows the right answer. */
const NAMESPACE = "\u0001";

const awkward = fc
  .array(fc.constantFrom("QP.PRICE(", "QPX.BETA(", "_xldudf_QP_GAIN(", ...`"'[](){},!#@ é\n`), {
    maxLength: 6,
  })
  .map((pieces) => pieces.join(""));

const { expression } = fc.letrec((tie) => {
  const list = (maxLength) => fc.array(fc.oneof(fc.constant(""), tie("expression")), { maxLength });
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("1.5E-3", "$A$1:B2", "A1#", "{1,2;3,4}", "#N/A", "QP.PRICE", "QP.PRICE!A1", "(A1,B1)"),
      awkward.map((text) => `"${text.replaceAll('"', '""')}"`),
      awkward.map((text) => `'${text.replaceAll("'", "''")}'!A1`),
      awkward.map((text) => `T[[#This Row],[${text.replace(/['[\]#@]/g, "'$&")}]]`),
      fc
        .tuple(tie("expression"), fc.constantFrom(..."+-*/^&=<> "), tie("expression"))
        .map((parts) => parts.join("")),
      fc
        .tuple(fc.constantFrom("SUM", "MYQP.PRICE", "A.QPX.BETA", "Book.xlsx!QP.PRICE", ""), list(4))
        .map(([name, parameters]) => `${name}(${parameters})`),
      list(5).map((parameters) => `${NAMESPACE}.MIN_SP(${parameters})`),
      list(9).map((parameters) => `@${NAMESPACE}.PRICE(${parameters})`),
    ),
  };
});

describe("the formula rewriter, fuzzed", () => {
  it("changes the real calls and not a character more, and the reverse restores them", () => {
    const property = fc.property(expression, (template) => {
      const spelt = (namespace) => `=${template.replaceAll(NAMESPACE, namespace)}`;
      const hasCalls = template.includes(NAMESPACE);
      expect(rewrite(spelt("QP"), "QPX")).toEqual(hasCalls ? { formula: spelt("QPX") } : undefined);
      expect(rewrite(spelt("QPX"), "QP")).toEqual(hasCalls ? { formula: spelt("QP") } : undefined);
    });
    fc.assert(property, fuzzRuns(1500));
  });

  it("finishes on broken formulas, and leaves nothing to do a second time", () => {
    const property = fc.property(fc.array(fc.oneof(awkward, fc.string({ unit: "binary" }))), (pieces) => {
      const { formula = "" } = rewrite(`=${pieces.join("")}`, "QPX") ?? {};
      expect(rewrite(formula, "QPX")).toBeUndefined();
    });
    fc.assert(property, fuzzRuns(1000));
  });
});
