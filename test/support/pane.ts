// What a user does in the Price view.
import { expect } from "vitest";

export const field = (page, label) => page.getByRole("tabpanel").getByLabel(label, { exact: true });

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

/** Types into each field, or picks from it, in order. */
export async function type(page, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label);
    if ((await control.evaluate((node) => node.tagName)) === "SELECT") await control.selectOption(value);
    else await control.fill(String(value));
  }
}

export async function loadExample(page, name) {
  await press(page, "Examples");
  await page.getByRole("menuitem", { name }).click();
}

/** Unfolds the rarer terms, of every subject. */
export async function showAllTerms(page) {
  const fold = page.locator("details").filter({ hasText: "More terms" }).first();
  await fold.evaluate((node) =>
    [node, ...node.querySelectorAll("details")].forEach((one) => (one.open = true)),
  );
}

export const answer = (page) => page.getByRole("status", { name: "Answer" });

export const soon = (read) => expect.poll(read, { timeout: 30_000 });

/** The price, the new customers and the profit; or a quote's floor, servers and profit. */
export const expectFigures = (page, figures) =>
  soon(() => answer(page).locator("dt + dd").allInnerTexts()).toEqual(figures);

export const rowOf = (page, name) =>
  page.getByRole("row", { name }).first().getByRole("cell").allInnerTexts();
