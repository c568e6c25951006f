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
    ["sweep --lp 8", "--c (Wait sensitivity), --mu (Service rate) or --service-time."],
    [`${CASE_1} --polcy PR`, "unknown option '--polcy'"],
    [`${CASE_1} --sp 20s`, "--sp is in seconds, so --per is needed"],
    [`${CASE_1} --per h --sp 10,20s`, "give every value its unit"],
    [`${CASE_1} 0.45`, "too many arguments"],
    [`${CASE_1} --lp 12`, "--lp must be below --mu (10), but it is 12"],
    [`${CASE_1} --sp 0.41,soon`, '--sp must be a number, 0 or more, but it is "soon"'],
    [`${CASE_1} --servers 10001`, "--servers must be a whole number from 1 to 10,000"],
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
      /only for exponential service.*an approximation.*the paper's figures\. qp plan/s,
    );
    expect(qp(`${CASE_1} --mu 5 --servers 2`).stdout).toMatch(/no formula links β to the waits/);
  });

  it("compares the policies under any terms, with promises in units", () => {
    const terms =
      "--lp 600/h --service-time 3.5min --servers 40 --level 80% --per h --a 123.6 --b 12 --c 360";
    const { inputs, rows } = JSON.parse(qp(`sweep ${terms} --sp 20s,0:00:10 --json`).stdout);
    expect(inputs).toMatchObject({ mu: expect.closeTo(60 / 3.5, 9), level: 0.8, per: "h" });
    expect(rows).toMatchObject([
      { Sp: expect.closeTo(20 / 3600, 12), NP: { profit: expect.closeTo(13.3475, 4) }, earnsMore: "PR" },
      { NP: { status: "infeasible", price: null }, gain: null },
    ]);
    expect(qp(`sweep ${terms}`).stdout).toMatch(
      /PR revenue +PR profit.*Times are in hours.*\n\* With several/s,
    );
  });

  it("compares the floors and the staff of a quote, and says once why pre-emption is left out", () => {
    const quote =
      "sweep --lp 600/h --service-time 3.5min --servers 40 --level 80% --per h --policy NP --patience 3min " +
      "--volume 120 --new-level 70/60 --new-max-abandon 5% --server-cost 28 --shrinkage 30% --sp 20s";
    const { stdout } = qp(quote);
    expect(stdout).toMatch(/NP added servers +NP floor .*\n.* sale +\d+ +4 +1\.393/);
    expect(stdout).not.toMatch(/PR status|profit/);
    expect(stdout.match(/no formula/g)).toHaveLength(1);
    const { inputs, rows } = JSON.parse(qp(`${quote} --json`).stdout);
    expect(inputs).not.toHaveProperty("b");
    expect(rows).toMatchObject([
      { PR: null, NP: { addedServers: 4, floorPrice: expect.closeTo(1.39329, 4) } },
    ]);
  });

  it("says where pre-emption earns less, and what an interruption may cost", () => {
    const { stdout } = qp(`${CASE_1} --interruption-cost 250 --sp 0.45,1`);
    expect(stdout).toMatch(/ 508\.41 .* PR +260\.5\d\n.* NP +0\n/);
    expect(stdout).toContain("Pre-emption earns less at 1 of the 2 promises.");
    expect(qp(`${CASE_1} --interruption-cost 250 --sp 1`).stdout).toContain("earns less at this promise.");
  });

  it("writes a portable workbook with Data Tables for any number of servers, or values when asked", async () => {
    const cwd = scratchFolder();
    expect(qp(`${CASE_1} --out live.xlsx`, { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Wrote live.xlsx. Its Summary takes a mean wait of .* qp plan --out/),
    });
    expect(sheetsOf(join(cwd, "live.xlsx"))).toContain('t="dataTable"');
    expect(await ooxmlErrors(readFileSync(join(cwd, "live.xlsx")))).toEqual([]);
    qp(`${CASE_1} --out fixed.xlsx --values`, { cwd });
    expect(sheetsOf(join(cwd, "fixed.xlsx"))).not.toContain("SQRT(");
    expect(qp(`${CASE_1} --servers 2 --sp 1 --out two.xlsx`, { cwd }).stderr).toBe("Wrote two.xlsx.\n");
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
