import { describe, expect, it } from "vitest";
import { FUNCTIONS } from "../../src/functions/catalogue.ts";
import { TWIN_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { rewrite } from "../../src/portable/rewrite.ts";

describe("rewriting QP calls as QPX calls", () => {
  it.each([
    ["=QP.PRICE(8,10,100,0.2,0.1,A1)", "=QPX.PRICE(8,10,100,0.2,0.1,A1)"],
    ["=-qp.price(1)*@QP.Beta(QP.MIN_SP(8,10))", "=-QPX.PRICE(1)*@QPX.BETA(QPX.MIN_SP(8,10))"],
    ["=_xldudf_QP_LAMBDA_S(1)", "=QPX.LAMBDA_S(1)"],
    ['="say ""QP.PRICE("" "&QP.PRICE(1)', '="say ""QP.PRICE("" "&QPX.PRICE(1)'],
    ["=QP.MIN_SP('it''s, (QP.PRICE('!A1,10,1)", "=QPX.MIN_SP('it''s, (QP.PRICE('!A1,10,1)"],
    [
      "=QP.MIN_SP(T[[#This Row],[a,'],\"b]],{1,2,3},(A1,B1))",
      "=QPX.MIN_SP(T[[#This Row],[a,'],\"b]],{1,2,3},(A1,B1))",
    ],
    ["=QP.MIN_SP(A1#,\n  MAX(1,2,3), 1, )", "=QPX.MIN_SP(A1#,\n  MAX(1,2,3), 1, )"],
  ])("turns %s into %s", (formula, expected) => {
    expect(rewrite(formula, "QPX")).toEqual({ formula: expected });
  });

  it.each([
    "=MYQP.PRICE(1)",
    "=MY.QP.PRICE(1)+_QP.PRICE(1)+éQP.PRICE(1)+東QP.PRICE(1)",
    '="QP.PRICE("',
    "='QP.PRICE(1)'!A1+QP.PRICE!A1",
    "=Costs[QP.PRICE(net)]",
    "=Other.xlsx!QP.PRICE(1)",
    "=QP.PRICE+1",
    "=QPX.PRICE(1)",
  ])("finds no call in %s", (formula) => {
    expect(rewrite(formula, "QPX")).toBeUndefined();
  });

  it.each([
    ["=QP.PRICE(1)+SUM(QP.SWEEP(1))", "QP.SWEEP has no QPX equivalent."],
    ["=QP.EXPLAIN(1)", "QP.EXPLAIN has no QPX equivalent."],
    [`=QP.PRICE(${"1+".repeat(4090)}1)`, "longer than Excel allows"],
  ])("leaves a whole formula alone when a call cannot move (%#)", (formula, reason) => {
    expect(rewrite(formula, "QPX")).toEqual({ reason: expect.stringContaining(reason) });
  });

  it.each(TWIN_FUNCTIONS)("passes every argument of $name through, servers too", ({ name }) => {
    const { id, parameters } = FUNCTIONS.find(({ id }) => name === `QPX.${id}`);
    const given = parameters.map(({ name }) => (name === "servers" ? "B9" : 1));
    expect(rewrite(`=QP.${id}(${given})`, "QPX")).toEqual({ formula: `=QPX.${id}(${given})` });
  });

  it("neither moves a call of the user's own name nor moves a call onto one", () => {
    const own = new Set(["QPX.PRICE"]);
    expect(rewrite("=QP.PRICE(1)", "QPX", own)).toEqual({ reason: "QPX.PRICE is a name of your own here." });
    expect(rewrite("=qpx.price(1)+QPX.BETA(1)", "QP", own)).toEqual({ formula: "=qpx.price(1)+QP.BETA(1)" });
  });

  it("moves servers back to QP, but no helper", () => {
    expect(rewrite("=QPX.MIN_SP(8,10,1,B9)", "QP")).toEqual({ formula: "=QP.MIN_SP(8,10,1,B9)" });
    expect(rewrite("=QPX.CORE.DIGITS(A1)", "QP")).toEqual({
      reason: "QPX.CORE.DIGITS has no QP equivalent.",
    });
  });
});
