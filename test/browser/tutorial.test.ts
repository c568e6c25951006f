// The tutorial's steps in its order. Each figure that it quotes must be on the screen at that step.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { download, openPane } from "../support/browser.ts";
import { choose, loadExample, press, soon, type } from "../support/pane.ts";
import { describeWithChromium } from "../support/programs.ts";
import { ROOT } from "../support/qp.ts";

const TUTORIAL = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");

describeWithChromium("the tutorial", () => {
  it("can be followed to the letter", async () => {
    const { page } = await openPane({ width: 1100, offline: true });
    const open = (name) => page.getByRole("tab", { name }).click();
    async function sees(...figures) {
      for (const figure of figures) {
        expect(TUTORIAL).toContain(figure);
        await soon(() => page.getByRole("tabpanel").innerText()).toContain(figure);
      }
    }

    await sees("80.46%", "€9.26", "1.44", "€13.35", "€161.48");
    await type(page, { Servers: 41 });
    await sees("€174.82");

    await loadExample(page, /Case 1/);
    await sees("884.76");
    await choose(page, "No");
    await sees("492.75");
    await type(page, { "Promised wait": "1 h" });
    await sees("886.96", "no gain");

    await loadExample(page, /Call centre/);
    await open("Data");
    await page.getByLabel("CSV file of the log").setInputFiles(join(ROOT, "docs/examples/calls.csv"));
    await sees("99.7");
    await press(page, "Apply the queue");
    await type(page, { Servers: 15 });
    await sees("€8.575", "€100.56", "€22.1", "€169");

    await open("Check");
    await press(page, "Replay the log");
    await sees("The promise is kept", "82.76%");
    await open("Data");
    expect((await download(page, () => press(page, "Download the day sheet"))).name).toMatch(/\.xlsx$/);

    await open("Scenarios");
    await type(page, { Name: "Fifteen agents" });
    await press(page, "Add to scenario book");
    await sees("Download book");
  });
});
