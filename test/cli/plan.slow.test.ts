import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { area } from "../../src/sheets/tools/address.ts";
import { readWorkbook } from "../../src/xlsx/read-workbook.ts";
import { qp, scratchFolder } from "../support/qp.ts";

const CALL_CENTRE = [
  ..."plan --lp 600/h --servers 40 --level 80% --policy NP --per h --a 123.6 --b 12 --c 360".split(" "),
  ...["--service-time", "3.5 min", "--sp", "20 s"],
];

it("prints the terms and the decision, then each result with its unit", () => {
  const { stdout, status } = qp([...CALL_CENTRE, "--currency", "€"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^600 per hour on 40 servers.*80% within 20 s, without pre-emption\.\n\nCharge €9\.26.* admit at most 1\.44 per hour/,
  );
  expect(stdout).toMatch(/^Profit +€13\.35 per hour$/m);
  expect(stdout).toMatch(/^Service level today +80\.46%$/m);
});

it("refuses a patience too long to work out as bad input, and says what to do", () => {
  const { stderr, status } = qp(
    "plan --lp 40 --mu 1 --servers 40 --sp 1e9 --volume 1 --policy NP --patience 1e13",
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^qp: The patience is too long .* write "never"/),
  ]);
});

it("prints the same figures in its table as in its decision, and then what would pay", () => {
  const { stdout } = qp([...CALL_CENTRE, "--currency", "€"]);
  const [, price, wait, rate] = /Charge (\S+), .* wait of (.+) and admit at most (\S+ per hour)/.exec(stdout);
  const rows = stdout.split("\n").map((line) => line.split(/ {2,}/));
  expect(rows).toContainEqual(["Price", price]);
  expect(rows).toContainEqual(["Wait, new customers", wait]);
  expect(rows).toContainEqual(["Admission rate", rate]);
  expect(stdout).toMatch(/^The promise has no room to spare/m);
  expect(stdout).toMatch(/^One more server: \+€161\.48 per hour\./m);
});

it("prints one JSON object, with null for a result that does not exist", () => {
  const sale = JSON.parse(qp([...CALL_CENTRE, "--json"]).stdout);
  expect(sale).toMatchObject({
    status: "sale",
    rate: expect.closeTo(1.44096, 5),
    beta: 0,
    accuracy: "exact",
  });
  const { stdout, status } = qp([...CALL_CENTRE, "--servers", "39", "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    status: "infeasible",
    profit: 0,
    price: null,
    fewestServers: 40,
  });
});

async function written(words) {
  const cwd = scratchFolder();
  const { stderr } = qp(`plan --mu 10 --a 100 --b 0.2 --c 0.1 --sp 0.45 --out plan.xlsx ${words}`, { cwd });
  const sheets = await readWorkbook(readFileSync(join(cwd, "plan.xlsx")), area(0, 0, 100, 10), () => true);
  return { cwd, stderr, ...Object.fromEntries(sheets.map(({ name, rows }) => [name, rows])) };
}

it("writes a Summary of its own promise, beside a whole sweep, and replaces no file unasked", async () => {
  const { cwd, stderr, Summary, Sweep } = await written("--lp 8");
  expect(stderr).toBe("Wrote plan.xlsx.\n");
  expect(Summary.join()).toMatch(/Charge 466\.14, .* admit at most 1\.898 /);
  expect(Summary.join()).not.toContain("as an example");
  expect(Sweep.filter((row) => typeof row[9] === "number")).toHaveLength(40);
  expect(qp([...CALL_CENTRE, "--out", "plan.xlsx"], { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(qp([...CALL_CENTRE, "--out", "plan.xlsx", "--force"], { cwd }).stderr).toMatch(
    /with values\. .* cannot carry the service level/,
  );
});

it("writes why an overloaded queue has no plan", async () => {
  expect((await written("--lp 11")).Summary.join()).toContain("1 server cannot keep the promise; 2 can");
});

it("without any demand, gives today's figures and says what a price would take", () => {
  const { status, stdout, stderr } = qp("plan --lp 8 --mu 10 --sp 1 --json");
  // One server at 80%: the wait is 0.8 ÷ 2 on average, and over 1 with the chance 0.8·e⁻².
  expect(JSON.parse(stdout)).toEqual({
    todayWithin: expect.closeTo(1 - 0.8 * Math.exp(-2), 9),
    fewestServers: 1,
    todayAbandon: 0,
    todayWait: expect.closeTo(0.4, 9),
  });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/give --volume.* run qp fit/)]);
});

it("says where to find a demand that is missing", () => {
  expect(qp("plan --lp 8 --mu 10 --sp 1 --b 1 --c 1").stderr).toMatch(
    /no value for --a .* run qp fit .* three questions/,
  );
});

it.each([
  [["--max-utilization", "95"], /^qp: --max-utilization must be a share up to 100%.*but it is "95"/],
  [["--per", "day"], /^qp: --lp is per hour and --per is "day", so --hours-per-day is needed/],
  [["--cots", "3"], /unknown option '--cots'.*--cost/],
])("refuses %j in one line", (words, message) => {
  const { stdout, stderr, status } = qp([...CALL_CENTRE, ...words]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
