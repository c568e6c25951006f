import { expect, it } from "vitest";
import { openPane, seriousFaults } from "../support/browser.ts";
import { describeWithChromium } from "../support/programs.ts";

const CALL = 'REVENUE(8,10,100,0.2,0.1,A1,"NP")';

describeWithChromium("the Share view", () => {
  it("previews, makes the workbook shareable, and goes back", async () => {
    const { page, workbook } = await openPane({ excel: true, width: 320 });
    const click = (name) => page.getByRole("button", { name }).click();
    const list = (name) => page.getByRole("list", { name }).innerText();
    const sheet = workbook.activeSheet.enter("A1", [[0.45, `=QP.${CALL}`, "=QP.MIN_SP(8,10,1,2)"]]);

    await page.getByRole("tab", { name: "Share" }).click();
    await click("Make this workbook shareable");
    expect(await list("Changes")).toBe(`Sheet1!B1\n=QPX.${CALL}`);
    expect(await list("Left alone")).toMatch(/^Sheet1!C1\nIt passes servers/);
    expect([sheet.entry("B1"), workbook.names]).toEqual([`=QP.${CALL}`, []]);
    expect(await seriousFaults(page)).toEqual([]);

    await click("Rewrite 1 formula");
    await page.getByText("Rewrote 1 formula. 1 formula will go on calling QP.").waitFor();
    expect([sheet.entry("B1"), await sheet.value("B1")]).toEqual([`=QPX.${CALL}`, expect.closeTo(492.75, 9)]);

    await page.getByText("Only install the QPX functions").click();
    await click("Install named functions");
    await page.getByText("installed already").waitFor();

    await page.getByText("Go back to the add-in’s functions").click();
    await click("Change QPX back to QP");
    await click("Rewrite 1 formula");
    await page.getByText("Rewrote 1 formula.", { exact: true }).waitFor();
    expect(sheet.entry("B1")).toBe(`=QP.${CALL}`);
  });
});
