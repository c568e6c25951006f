// The tutorial's steps in its order. Each figure that it quotes must be on the screen at that step.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { download, openPane } from "../support/browser.ts";
import { choose, field, loadExample, press, soon, type } from "../support/pane.ts";
import { describeWithChromium } from "../support/programs.ts";
import { ROOT } from "../support/qp.ts";

const TUTORIAL = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");

describeWithChromium("the tutorial", () => {
  it.each(["a browser", "Excel"])("can be followed to the letter in %s", async (place) => {
    const excel = place === "Excel";
    const { page } = await openPane(excel ? { excel } : { width: 1100, offline: true });
    const open = (name) => page.getByRole("tab", { name }).click();
    async function sees(...figures) {
      for (const figure of figures) {
        expect(TUTORIAL).toContain(figure);
        await soon(() => page.getByRole("tabpanel").innerText()).toContain(figure);
      }
    }
    async function write(button) {
      expect(TUTORIAL).toContain(`**${button}**`);
      if (!excel) return expect((await download(page, () => press(page, button))).name).toMatch(/\.xlsx$/);
      await press(page, button);
      await page.getByRole("tabpanel").getByText("Added the sheet").waitFor();
    }

    await sees("86.47%", "€7.385", "30.12", "€204.50", "1.68%", "1.14%");
    await press(page, "Try: Keep 2 servers in reserve");
    await sees("€213.91");
    await press(page, "Undo");
    await press(page, "give a, b and c");
    const coefficients = ["Potential demand", "Price sensitivity", "Wait sensitivity"];
    expect(await Promise.all(coefficients.map((label) => field(page, label).inputValue()))).toEqual([
      "123.6",
      "12",
      "360",
    ]);
    await sees("€7.385");

    if (excel) await write("Fill sheet");
    await write(excel ? "Add summary" : "Download .xlsx");

    await loadExample(page, /Case 1/);
    await sees("884.76");
    await choose(page, "No");
    await sees("492.75", "392.01");
    await type(page, { "Promised wait": "1 h" });
    await sees("886.96", "no gain");

    await loadExample(page, /Call centre/);
    await type(page, { Patience: "never" });
    await sees("€13.35");
    await open("Data");
    await page.getByLabel("CSV file of the log").setInputFiles(join(ROOT, "docs/examples/calls.csv"));
    await sees("99.7", "takes 14 servers");
    await press(page, "Apply the queue");
    await type(page, { Servers: 15 });
    await sees("€8.575", "€100.56", "€22.1", "€169");

    await open("Check");
    await press(page, "Replay the log");
    await sees("The promise is kept", "82.76%", "missed on 2 of 3 days", "worst hour (15:00) had 68.54%");
    await open("Data");
    await write(excel ? "Add the day sheet" : "Download the day sheet");

    for (const [name, promise] of [
      ["Twenty seconds", "20 s"],
      ["Thirty seconds", "30 s"],
    ]) {
      await open("Price");
      await type(page, { "Promised wait": promise });
      await open("Scenarios");
      await type(page, { Name: name });
      await press(page, "Add to scenario book");
      await page.getByRole("button", { name: `Load ${name}` }).waitFor();
    }
    if (!excel) await write("Download book");
    await press(page, "Load Twenty seconds");
    await sees("€8.575", "€100.56");

    await open("Price");
    await loadExample(page, /Outsourcer/);
    await sees("€3.48", "€35.36", "€7.09", "€2.48");
  });
});
