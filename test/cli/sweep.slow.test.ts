import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ooxmlErrors, partsOf } from "../support/ooxml.ts";
import { qp, ROOT, scratchFolder } from "../support/qp.ts";

const CASE_1 = "sweep --lp 8 --mu 10 --a 100 --b 0.2 --c 0.1";
const sheetsOf = (path) =>
  Object.entries(partsOf(readFileSync(path)))
    .filter(([name]) => /worksheets\/sheet\d+\.xml$/.test(name))
    .map(([, xml]) => xml)
    .join();

describe("qp", () => {
  it("prints its version and its help", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(qp("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(qp("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/sweep.*fit.*serve.*site/s),
    });
    expect(qp("sweep --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--servers") });
  });

  it.each([
    ["", "name a command"],
    ["swep", "unknown command 'swep' (Did you mean sweep?)"],
    ["sweep --lp 8", "required option '--mu <number>'"],
    [`${CASE_1} --policy PR`, "unknown option '--policy'"],
    [`${CASE_1} 0.45`, "too many arguments"],
    [`${CASE_1} --lp 12`, "lp must be below mu (10), but it is 12"],
    [`${CASE_1} --sp 0.41,soon`, 'Sp must be a number, 0 or more, but it is "soon"'],
    [`${CASE_1} --servers 10001`, "servers must be a whole number from 1 to 10,000"],
    [`${CASE_1} --out sweep.csv`, "--out must be a file name that ends in .xlsx"],
    [`${CASE_1} --out nowhere/sweep.xlsx`, "its folder does not exist"],
    ["serve --port 70000", "--port must be a whole number from 0 to 65,535"],
  ])("exits with 2 and one line for `qp %s`", (words, message) => {
    const { status, stdout, stderr } = qp(words, { cwd: scratchFolder() });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^qp: .*\n$/);
    expect(stderr).toContain(message);
  });
});

describe("qp sweep", () => {
  it("prints an aligned table", () => {
    const lines = qp(`${CASE_1} --sp 0.3,0.45`).stdout.split("\n").slice(0, 3);
    expect(lines[1].trim().split(/ +/).slice(0, 5)).toEqual(["0.3", "infeasible", "–", "0", "–"]);
    expect(lines[2].trim().split(/ +/).slice(6)).toEqual([
      "884.76",
      "primary-first",
      "0",
      "1",
      "492.75",
      "4.5",
      "492.75",
      "79.6%",
    ]);
    expect(new Set(lines.map((line) => line.length)).size).toBe(1);
  });

  it("prints JSON, with null for what does not exist", () => {
    const { inputs, rows, notes } = JSON.parse(qp(`${CASE_1} --sp 15,0.4,0.45 --json`).stdout);
    expect(inputs).toEqual({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, scv: 1, servers: 1 });
    expect(rows).toMatchObject([
      { Sp: 15, PR: { beta: "∞", revenue: expect.closeTo(940.61, 1) } },
      { Sp: 0.4, NP: { regime: "no-admission", rate: 0, price: null }, gain: null },
      { Sp: 0.45, gain: expect.closeTo(0.7956, 4) },
    ]);
    expect(notes).toEqual([]);
  });

  it("says what is approximate or missing with several servers", () => {
    expect(qp(`${CASE_1} --mu 5 --servers 2 --scv 2`).stdout).toMatch(
      /only for exponential service.*an approximation/s,
    );
    expect(qp(`${CASE_1} --mu 5 --servers 2`).stdout).toMatch(/finds β by simulation/);
  });

  it("writes a portable workbook with Data Tables for any number of servers, or values when asked", async () => {
    const cwd = scratchFolder();
    expect(qp(`${CASE_1} --out live.xlsx`, { cwd })).toMatchObject({
      status: 0,
      stderr: "Wrote live.xlsx.\n",
    });
    expect(sheetsOf(join(cwd, "live.xlsx"))).toContain('t="dataTable"');
    expect(await ooxmlErrors(readFileSync(join(cwd, "live.xlsx")))).toEqual([]);
    qp(`${CASE_1} --out fixed.xlsx --values`, { cwd });
    expect(sheetsOf(join(cwd, "fixed.xlsx"))).not.toContain("SQRT(");
    expect(qp(`${CASE_1} --servers 2 --out two.xlsx`, { cwd }).stderr).toBe("Wrote two.xlsx.\n");
    expect(sheetsOf(join(cwd, "two.xlsx"))).toContain("POISSON(");
  });

  it("writes values, and says why, for more promises than formulas take on several servers", () => {
    const cwd = scratchFolder();
    const promises = Array.from({ length: 2001 }, (_, index) => index + 1).join(",");
    const { stderr } = qp(`${CASE_1} --servers 2 --sp ${promises} --out long.xlsx`, { cwd });
    expect(stderr).toMatch(/with values\. .* at most 2,000 promises/);
    expect(sheetsOf(join(cwd, "long.xlsx"))).not.toContain("POISSON(");
  });

  it("replaces a file only when told to", () => {
    const cwd = scratchFolder();
    const path = join(cwd, "mine.xlsx");
    writeFileSync(path, "mine");
    expect(qp(`${CASE_1} --out mine.xlsx`, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/already exists.*--force/),
    });
    expect(readFileSync(path, "utf8")).toBe("mine");
    expect(qp(`${CASE_1} --out mine.xlsx --force`, { cwd }).status).toBe(0);
    expect(sheetsOf(path)).toContain("<sheetData>");
    expect(readdirSync(cwd)).toEqual(["mine.xlsx"]);
  });
});
