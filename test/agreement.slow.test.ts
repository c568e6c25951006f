// Every example of the pane, through each surface that shows a decision or a price.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { recommend } from "../src/assessment/recommendation.ts";
import { flagFor } from "../src/cli/flags.ts";
import { isQuote } from "../src/model/plan/inputs.ts";
import { describeDecision } from "../src/report/plan/decision.ts";
import { figuresOf } from "../src/report/plan/figures.ts";
import { pricingWorkbook } from "../src/sheets/pricing-workbook.ts";
import { termsOf } from "../src/sheets/scenario-book/inputs.ts";
import { scenarioBook } from "../src/sheets/scenario-book/sheet.ts";
import { BUSINESS_EXAMPLES, exampleForm, PAPER_EXAMPLES } from "../src/taskpane/examples.ts";
import { checkForm } from "../src/taskpane/form/read.ts";
import { ScenarioList } from "../src/taskpane/scenarios/scenario-list.tsx";
import { writeWorkbook } from "../src/xlsx/write-workbook.ts";
import { shownIn } from "./sheets/book-cells.ts";
import { rowsOf } from "./sheets/cells.ts";
import { qp, scratchFolder } from "./support/qp.ts";

describe.each([...BUSINESS_EXAMPLES, ...PAPER_EXAMPLES])("the example $name", (example) => {
  const { inputs } = checkForm(exampleForm(example, "."));
  const scenarios = [{ name: "Example", note: "", inputs }];
  const best = recommend(inputs);
  const { offer, staff, rule, losses } = describeDecision(best);
  const sentences = [offer, staff, rule, losses].filter(Boolean);
  const { price } = figuresOf(best);

  it("has the pane's decision on its Summary", () => {
    const rows = rowsOf(pricingWorkbook(inputs, [inputs.Sp], "portable")[0]);
    const row = rows.findIndex(([text]) => text?.startsWith?.("The decision"));
    expect(rows.slice(row + 1, row + 1 + sentences.length).map(([text]) => text)).toEqual(sentences);
    const tilesFrom = (label) => rows[rows.findIndex(([text]) => text === label) + 1].slice(0, 3);
    if (isQuote(inputs)) {
      const [floor, ...others] = tilesFrom("Floor price");
      expect(offer).toContain(`The floor is ${inputs.units.currency}${floor.toFixed(2)}.`);
      expect(others).toEqual([best.profit, best.addedServers]);
    } else {
      expect(offer).toContain(`Charge ${price},`);
      expect(tilesFrom("Price per new customer")).toEqual([best.advice.price, best.advice.rate, best.profit]);
    }
  });

  it("has the plan's profit on its Sweep and its Scenario", () => {
    const [, sweep, scenario] = pricingWorkbook(inputs, [inputs.Sp], "portable").map(rowsOf);
    const profit = expect.closeTo(best.profit, 6);
    expect(sweep[4][sweep[3].indexOf(`${inputs.policy} profit`)]).toEqual(profit);
    expect(scenario.find(([label]) => label === "Profit")[inputs.policy === "PR" ? 1 : 2]).toEqual(profit);
  });

  it("has the pane's price in the book and in the list", () => {
    const shown = shownIn(rowsOf(scenarioBook(scenarios)));
    expect(["Price", "Admission", "Profit"].map((heading) => shown(heading, 7))).toEqual([
      best.advice.price,
      best.advice.rate,
      best.profit,
    ]);
    const list = renderToStaticMarkup(createElement(ScenarioList, { scenarios, onLoad: () => {} }));
    expect(list).toContain(`Price <b>${price}</b>`);
  });

  it("has the pane's decision in qp plan, and its price in qp book", async () => {
    const flags = Object.entries(termsOf(inputs)).flatMap(([name, value]) => [flagFor(name), String(value)]);
    // The command calls the rule's multiplier by its symbol.
    expect(qp(["plan", ...flags]).stdout.replace("by β = ", "by ")).toContain(sentences.join(" "));
    const path = join(scratchFolder(), "book.xlsx");
    writeFileSync(path, await writeWorkbook([scenarioBook(scenarios)]));
    expect(qp(["book", path]).stdout).toContain(` ${price} `);
  });
});
