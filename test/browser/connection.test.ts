import { expect, it } from "vitest";
import { openPane, seriousFaults } from "../support/browser.ts";
import { OFFICE_CDN } from "../support/excel/office-js.ts";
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

  it("tests the Excel that it runs in, and copies the report", async () => {
    const { page, host, workbook } = await openPane({ excel: true, width: 320 });
    host.mayClearUndo = true;
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    for (const name of ["Test this Excel", "Run the test"]) await page.getByRole("button", { name }).click();
    await page.getByText(/^All \d+ checks passed/).waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    await page.getByRole("button", { name: "Copy report" }).click();
    await page.getByText("Copied the report.").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("works  A range spills");
    expect(workbook.sheets).toHaveLength(1);
  });

  it("turns logging off in a browser without window.external", async () => {
    const { page } = await openPane({ prepare: () => delete window.external });
    await page.evaluate("Office.onReady()");
    expect(await page.evaluate("OSF._OfficeAppFactory.getLoggingAllowed()")).toBe(false);
  });

  it("lets office.js open the frame that asks whether a web host is trusted", async () => {
    const { page } = await openPane();
    const address = `${OFFICE_CDN}agaveerrorux/index.html`;
    await page.route(address, (route) => route.fulfill({ contentType: "text/html", body: "Trusted" }));
    await page.evaluate((src) => {
      document.body.append(Object.assign(document.createElement("iframe"), { id: "trust", src }));
    }, address);
    await expect.poll(() => page.frameLocator("#trust").locator("body").innerText()).toBe("Trusted");
  });
});
