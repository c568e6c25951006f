import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, expect, onTestFinished } from "vitest";
import { externalScript } from "./excel/external.ts";
import { ExcelHost } from "./excel/host.ts";
import { OFFICE_CDN, officeFile } from "./excel/office-js.ts";
import { chromiumPath } from "./programs.ts";

const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

let started;

async function start() {
  const server = createServer(sirv(DIST, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  return { server, browser, origin: `http://127.0.0.1:${server.address().port}` };
}

afterAll(async () => {
  const { server, browser } = (await started) ?? {};
  await browser?.close();
  server?.close();
});

/**
 * Within a test: opens the built pane, in Excel (`excel` true, or an ExcelHost) or else in a plain browser, where
 * `offline` withholds office.js too. `prepare` runs in the page before its scripts. `servedAt` is the origin of
 * another server that the test has started.
 * The test fails on a page error, an outside request or a fault of the host.
 */
export async function openPane({
  excel = false,
  offline = false,
  width = 350,
  height = 800,
  colourScheme = "light",
  forcedColours = false,
  locale = "en-US",
  prepare,
  servedAt,
} = {}) {
  const { browser, origin: own } = await (started ??= start());
  const origin = servedAt ?? own;
  const host = excel === true ? new ExcelHost() : excel || undefined;
  const context = await browser.newContext({
    viewport: { width, height },
    colorScheme: colourScheme,
    forcedColors: forcedColours ? "active" : "none",
    locale,
    reducedMotion: "reduce",
  });
  const problems = [];
  onTestFinished(async () => {
    await context.close();
    expect([...problems, ...(host?.faults ?? [])]).toEqual([]);
  });

  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      const url = route.request().url();
      if (url.startsWith(OFFICE_CDN) && !offline) return route.fulfill({ path: officeFile(url) });
      // Outside Excel, office.js asks for more of Microsoft's scripts, and does without them.
      if (!/^https:\/\/(appsforoffice\.microsoft|ajax\.aspnetcdn)\.com\//.test(url))
        problems.push(`Request to ${url}`);
      return route.abort();
    },
  );
  if (host) {
    await context.exposeFunction("askExcelHost", (request, flags) => host.execute(request, flags));
    await context.exposeFunction("saveExcelSettings", (keys, values) => host.saveSettings(keys, values));
    await context.addInitScript(externalScript(colourScheme));
  }
  if (prepare) await context.addInitScript(prepare);
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  await page.goto(`${origin}/taskpane.html`);
  return { page, host, workbook: host?.workbook };
}

/** The serious and critical faults that axe finds on the page as it is now. */
export async function seriousFaults(page) {
  await page.evaluate(axe.source);
  // Fluent's focus sentinels are hidden and focusable by design.
  const { violations } = await page.evaluate('axe.run({ exclude: ["[data-tabster-dummy]"] })');
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}: ${failureSummary}`));
}

/** The file that `action` makes the page download. */
export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: file.suggestedFilename(), bytes: new Uint8Array(await readFile(await file.path())) };
}

/** Opens each tab in turn, with everything in it unfolded. */
export async function* unfoldedTabs(page) {
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await page.getByRole("heading", { level: 2 }).first().waitFor();
    await page.evaluate(() =>
      document.querySelectorAll("details").forEach((details) => (details.open = true)),
    );
    yield tab.innerText();
  }
}
