import { expect, it } from "vitest";
import { openPane } from "../support/browser.ts";
import { describeWithChromium } from "../support/programs.ts";

describeWithChromium("the built pane", () => {
  it("answers a custom function in Excel, from the page that the manifest names", async () => {
    const { page, host } = await openPane({ excel: true });
    await host.functionsReady;
    const { row, result } = host.invocation("MIN_SP", [[[8]], [[10]], null, null], 0);
    await page.evaluate((sent) => window.dispatchCustomFunction(sent), row);
    expect(await result).toEqual([[0.4]]);
  });

  it.each([false, true])("opens in a plain browser, offline: %s", async (offline) => {
    const { page } = await openPane({ offline });
    await page.locator("#pane > *").first().waitFor();
    expect(await page.evaluate("globalThis.Office?.onReady().then(({ host }) => host)")).toBe(
      offline ? undefined : null,
    );
  });
});
