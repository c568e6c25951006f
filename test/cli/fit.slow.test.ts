import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { run } from "../../src/cli/program.ts";
import { progressLine } from "../../src/cli/progress.ts";
import { ENCODINGS } from "../data/reading/csv-files.ts";
import { expectNear } from "../support/near.ts";

const folder = mkdtempSync(join(tmpdir(), "qp-fit-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function fit(content, ...flags) {
  const path = join(folder, "log.csv");
  writeFileSync(path, content);
  return qp("fit", path, ...flags);
}

async function qp(...words) {
  const [out, errors] = ["log", "error"].map((name) => vi.spyOn(console, name).mockClear().mockReturnValue());
  const status = await run(words);
  return { status, out: out.mock.calls.join("\n"), errors: errors.mock.calls.flat() };
}

// The café's gaps average 3 and its services 2, with variance 1.
const CLEAN = "Time,Durée,Shop\n0.5,1,café\n4.5,2,café\n5,9,bar\n5.5,3.0,café\n9.5,-1,café\n";
const FLAGS = ["--arrivals", "Time", "--services", "Durée", "--class", "Shop=café"];

describe("qp fit", () => {
  it.each(
    Object.entries({
      ...ENCODINGS,
      "Windows-1252": (text) => Buffer.from(text, "latin1"),
      "semicolons and decimal commas": (text) => text.replaceAll(",", ";").replaceAll(".", ","),
      "quoted decimal commas": (text) => text.replace(/(\d+)\.(\d)/g, '"$1,$2"'),
      tabs: (text) => text.replaceAll(",", "\t"),
      CRLF: (text) => text.replaceAll("\n", "\r\n"),
      "a title": (text) => `Sales; by shop, 2024\n\n${text}`,
      capitals: (text) => text.toUpperCase(),
    }),
  )("gives the figures worked by hand for a file with %s", async (_, rewrite) => {
    const { lp, mu, scv } = JSON.parse((await fit(rewrite(CLEAN), ...FLAGS, "--json")).out);
    expect([lp.value, mu.value, scv.value]).toEqual([1 / 3, 1 / 2, 1 / 4]);
  });

  it("prints the estimates in the unit asked for, and every skipped row", async () => {
    const { out } = await fit(CLEAN, ...FLAGS, "--arrival-unit", "min", "--service-unit", "s", "--per", "h");
    expect(out).toMatch(/^lp +20 .*\nmu +1\s?800 .*\nscv +0\.25 /m);
    expect(out.replace(/\s+/g, " ")).toContain(
      "Services skipped 3 Warning: 1 title or header; 1 of another class; 1 negative",
    );
    expect(out).toMatch(/: --lp 20 --mu 1800 --scv [\d.]+ --per h$/);
    expect((await fit(CLEAN, ...FLAGS)).out).toContain("--arrival-unit");
  });

  it("needs no flag but the unit, says how it read the file, and names its flags in a question", async () => {
    const { out } = await qp("fit", "test/fixtures/logs/daily-totals.csv", "--per", "h");
    expect(out).toMatch(/^One row per day; customers from Sessions.*^lp +1\.8988 .*Set\s+--hours\s+to/ms);
    const products = "test/fixtures/logs/trials-two-products.csv";
    expect((await qp("fit", products)).errors).toEqual([
      expect.stringContaining('Set --class to the likes of "Product=large"'),
    ]);
    expect(JSON.parse((await qp("fit", products, "--class", "Product=small", "--json")).out)).toMatchObject({
      shape: "trials",
      curve: "linear",
      a: { value: 30 },
      b: { value: 2 },
    });
  });

  it("unpacks a file by what it holds, whatever its name", async () => {
    expect(JSON.parse((await fit(gzipSync(CLEAN), ...FLAGS, "--json")).out).lp.value).toBe(1 / 3);
  });

  it("writes null for what it cannot estimate", async () => {
    expect(JSON.parse((await fit(CLEAN, "--arrivals", "1", "--json")).out)).toMatchObject({
      per: null,
      mu: null,
      scv: null,
    });
  });

  const dates = "t\n01/02/2024 9:00\n01/03/2024 9:00\n01/04/2024 9:00\n";

  it.each([
    [CLEAN, ["--arrivals", "When"], 'There is no column "When". The columns are "Time", "Durée", "Shop".'],
    [CLEAN, ["--arrivals", "Time", "--class", "Shop=pub"], 'The values there are "bar", "café".'],
    [CLEAN, ["--arrivals", "Time", "--class", "café"], '--class must be COLUMN=VALUE, but it is "café".'],
    [CLEAN, ["--arrivals", "Time", "--service-unit", "weeks"], "--service-unit must be"],
    [CLEAN, ["--arrivals", "Shop"], "--arrivals needs at least 3 times, but has none."],
    ["Shop,Kind\ncafé,a\nbar,b\n", [], "Which column holds the arrival times? Set --arrivals to"],
    [dates, ["--arrivals", "t"], 'Set --date-order to "dmy"'],
    ['t\n5\n6\n"1,234"\n', ["--arrivals", "t"], 'Set --decimal-mark to "point" or "comma".'],
    ["", ["--arrivals", "t"], "nothing in it"],
  ])("exits with 2 and one line for bad input (%#)", async (content, flags, message) => {
    expect(await fit(content, ...flags)).toEqual({
      status: 2,
      out: "",
      errors: [expect.stringContaining(message)],
    });
  });

  it.each([
    ["missing.csv", "there is no such file"],
    [".", "it is a folder"],
  ])("says why it cannot read %j", async (name, cause) => {
    expect(await qp("fit", join(folder, name), "--arrivals", "t")).toMatchObject({
      status: 2,
      errors: [expect.stringContaining(cause)],
    });
  });

  it("takes the order of day and month", async () => {
    expectNear(
      JSON.parse((await fit(dates, "--arrivals", "t", "--date-order", "mdy", "--json")).out).lp.value,
      1 / 24,
    );
  });

  it("reads every row from a pipe, as built, and shows no progress there", () => {
    const input = `t\n${Array.from({ length: 50_000 }, (_, row) => 2 * row).join("\n")}`;
    const words = ["lib/cli/main.js", "fit", "-", "--arrivals", "t", "--json"];
    const { stdout, stderr } = spawnSync(process.execPath, words, { input, encoding: "utf8" });
    const { lp, findings } = JSON.parse(stdout);
    expect([lp.value, findings[0].figure, stderr]).toEqual([0.5, 50_000, ""]);
  });

  it("shows progress on a terminal, and clears it", () => {
    const write = vi.fn();
    ["Reading… 25%", "Reading… 25%", "Reading… 100%", ""].forEach(progressLine({ isTTY: true, write }));
    expect(write.mock.calls.flat()).toEqual(["\rReading… 25%\x1b[K", "\rReading… 100%\x1b[K", "\r\x1b[K"]);
  });
});
