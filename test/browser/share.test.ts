import { expect, it } from "vitest";
import { openPane, seriousFaults } from "../support/browser.ts";
import { describeWithChromium } from "../support/programs.ts";

const CALL = 'REVENUE(8,10,100,0.2,0.1,A1,"NP")';

describeWithChromium("the Share view", () => {
  it("previews, makes the workbook shareable, and goes back", async () => {
    const { page, workbook } = await openPane({ excel: true, width: 320 });
    const click = (name) => page.getByRole("button", { name }).click();
    const list = (name) => page.getByRole("list", { name }).innerText();
    const sheet = workbook.activeSheet.enter("A1", [
      [0.45, `=QP.${CALL}`, "=QP.EXPLAIN(8,10,100,0.2,0.1,A1)"],
    ]);

    await page.getByRole("tab", { name: "Share" }).click();
    await click("Make this workbook shareable");
    expect(await list("Changes")).toBe(`Sheet1!B1\n=QPX.${CALL}`);
    expect(await list("Kept values")).toBe("Sheet1!C1\nQP.EXPLAIN has no QPX equivalent.");
    expect([sheet.entry("B1"), workbook.names]).toEqual([`=QP.${CALL}`, []]);
    expect(await seriousFaults(page)).toEqual([]);

    const offer = page.getByRole("checkbox", { name: "Keep the present values" });
    await offer.uncheck();
    await page.getByRole("button", { name: "Rewrite 1 formula" }).waitFor();
    await offer.check();
    await click("Rewrite 1 and keep 1");
    await page.getByText(/Kept 1 result on the sheet “Kept values”.*no longer needs the add-in/).waitFor();
    expect(workbook.settings).toEqual({ "Office.DisableTrustUX": true });
    expect([sheet.entry("B1"), await sheet.value("B1")]).toEqual([`=QPX.${CALL}`, expect.closeTo(492.75, 9)]);

    await page.getByText("Only install the QPX functions").click();
    await click("Install named functions");
    await page.getByText("installed already").waitFor();

    await page.getByText("Go back to the add-in’s functions").click();
    await click("Change QPX back to QP");
    await click("Rewrite 1 formula");
    await page.getByText("Rewrote 1 formula. Left 1 formula alone.").waitFor();
    expect(sheet.entry("B1")).toBe(`=QP.${CALL}`);
  });

  it("shows its progress, and stops when asked", async () => {
    const { page, host, workbook } = await openPane({ excel: true, width: 320 });
    workbook.activeSheet.enter("A1", [[0.45, `=QP.${CALL}`]]);
    await page.getByRole("tab", { name: "Share" }).click();
    const held = host.roundTrips + 3;
    host.onRoundTrip = async (trip) => {
      if (trip !== held) return;
      await page.getByRole("progressbar", { name: "Finding formulas" }).last().waitFor();
      await page.getByRole("button", { name: "Stop" }).click();
    };
    await page.getByRole("button", { name: "Make this workbook shareable" }).click();
    await page.getByText("Cancelled.").waitFor();
    expect(await page.getByRole("list", { name: "Changes" }).count()).toBe(0);
  });
});
