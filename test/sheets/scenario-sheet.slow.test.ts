import { describe, expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { frontierOf } from "../../src/model/paper/frontier.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { startExcel } from "../support/excel/start.ts";
import { job } from "../support/jobs.ts";
import { textbookFcfs } from "../support/textbook.ts";
import { beside, CALL_CENTRE, CASE_1, cellsOf, expectToShow, rowsOf, typing } from "./cells.ts";

const near = (value) => expect.closeTo(value, 9);

describe.each(["values", "portable"])("a one-scenario sheet of %s", (kind) => {
  const sheet = () => scenarioSheet(CASE_1, kind, { dataTables: true });

  it("says what each policy earns, and warns of the load", () => {
    const rows = rowsOf(sheet());
    expect(rows[2][0]).toBe(
      "At a promised wait of 0.45, new customers bring in 884.76 with pre-emption (PR) and 492.75 without (NP), per time unit. Priority: weighted by time waited under PR, current customers first under NP.",
    );
    expect(rows.flat().join()).toContain("Above 95% utilization");
  });

  it.each([
    [{ Sp: 0.3 }, "A promised wait of 0.3 cannot be kept, even with no new customers. It takes 2 servers."],
    [{ Sp: 0 }, /no new customers\.$/],
    [{ Sp: 15 }, /Priority: new customers first under PR, new customers first under NP/],
    [{ a: 0 }, "At a promised wait of 0.45, nothing can be sold: admit nobody."],
    [{ Sp: 0.4 }, /884\.56 with pre-emption \(PR\) and 0 without.*: current customers first under PR\.$/],
    [{ scv: 0 }, /bring in [\d.]+ without pre-emption \(NP\), per/],
  ])("words the headline for %o", (change, headline) => {
    expect(rowsOf(scenarioSheet({ ...CASE_1, ...change }, kind, { dataTables: false }))[2][0]).toMatch(
      headline,
    );
  });

  it("names the fewest servers that keep the promise, as the textbook's Erlang C has them", () => {
    for (const [lp, mu, scv, servers, Sp] of [
      [15, 1 / 3, 1, 48, 1 / 12],
      [0.3, 0.1, 1, 4, 0.01],
      [120, 12, 1, 11, 1e-9],
    ]) {
      let fewest = servers;
      while (textbookFcfs({ mu, scv, servers: fewest }, lp) > Sp) fewest++;
      const inputs = { ...CASE_1, lp, mu, scv, servers, Sp };
      expect(rowsOf(scenarioSheet(inputs, kind, { dataTables: false }))[2][0]).toContain(
        `It takes ${fewest} servers.`,
      );
    }
  });

  it("says which way β and the stressed waits lie where no formula gives them, and only there", () => {
    const at = (Sp) => rowsOf(scenarioSheet({ ...CALL_CENTRE, Sp }, kind, { dataTables: false }));
    const { from, to } = frontierOf({ ...CALL_CENTRE, policy: "PR" }).dynamic;
    const [tight, loose, beyond] = [1.01 * from, 0.99 * to, 1.01 * to].map(at);
    expect([tight, loose, beyond].map((rows) => beside(rows, "Priority ratio β")[0])).toEqual([
      "below 1",
      "above 1",
      "∞",
    ]);
    expect([tight, beyond].map((rows) => rows.flat().join().includes("No formula gives"))).toEqual([
      true,
      false,
    ]);
    const cases = ["Current arrivals +1%", "Current arrivals −1%", "Service rate +1%", "Service rate −1%"];
    expect(cases.map((label) => beside(tight, label, 3).slice(1).join(" "))).toEqual([
      "longer broken",
      "shorter kept",
      "shorter kept",
      "longer broken",
    ]);
    expect(beside(tight, "Unstable if service slows by", 3)[2]).toBeCloseTo(
      1 - beside(tight, "Utilization")[0],
      12,
    );
  });

  it("shows each input in its unit, beside the figure that was typed for it", () => {
    const inputs = job("gpus", { mu: undefined, serviceTime: "3 h", lp: 15, Sp: "5 min" });
    const sheet = scenarioSheet(inputs, kind, { dataTables: false });
    const rows = rowsOf(sheet);
    expect([rows[6][2], rows[10][2]]).toEqual(["per server, so 3 h each", "mean 5 min, entered in hours"]);
    const formatAt = (place) =>
      sheet.styling.findLast(({ area, style }) => address(area) === place && style.numberFormat).style
        .numberFormat;
    expect(["B7", "B11", "B14"].map(formatAt)).toEqual([
      '#,##0.0###"/h"',
      '#,##0.0####" h"',
      '"$"#,##0.00##',
    ]);
    const wait = rows.findIndex(([label]) => label === "Wait, new customers");
    expect(rows[wait + 1].slice(0, 2)).toEqual(["   in minutes", near(60 * rows[wait][1])]);
  });

  it("stresses NP as a hand calculation does", () => {
    // NP admits 1 at β = 0, so current customers wait (λp + 1)/(μ(μ − λp)).
    const rows = rowsOf(sheet());
    const np = (label) => beside(rows, label, 6).slice(3);
    expect(np("Current arrivals −10%")).toEqual([near(1.8), near(8.2 / 28), "kept"]);
    expect(np("Current arrivals +5%")).toEqual([near(0.6), near(9.4 / 16), "broken"]);
    expect(np("Service rate −10%")).toEqual([0, "#N/A", "unstable"]);
    expect([np("Unstable if arrivals rise by")[2], np("Unstable if service slows by")[2]]).toEqual([
      near(1 / 8),
      near(0.1),
    ]);
  });

  it("calls a promise kept that is met but for rounding, and a queue unstable that is full but for rounding", () => {
    const verdict = (change, label) =>
      beside(rowsOf(scenarioSheet({ ...CASE_1, ...change }, kind, { dataTables: false })), label, 6)[5];
    // A load of 1e-9 hardly delays anyone, so 1% more of it moves the wait by about 1e-11 of itself.
    expect(verdict({ lp: 1e-9, Sp: 0.05 }, "Current arrivals +1%")).toBe("kept");
    expect(verdict({ lp: 1e-5, Sp: 0.05 }, "Current arrivals +1%")).toBe("broken");
    expect(verdict({ Sp: 0.45 - 1e-14 }, "Service rate −10%")).toBe("unstable");
    expect(verdict({ Sp: 0.45 - 1e-12 }, "Service rate −10%")).toBe("broken");
  });

  it("writes no cell twice, and has Data Tables only if it is live", () => {
    const places = cellsOf(sheet()).map(address);
    expect(new Set(places).size).toBe(places.length);
    expect(sheet().dataTables?.length).toBe(kind === "portable" ? 3 : undefined);
  });
});

describe("a one-scenario sheet", () => {
  it("points Goal Seek at NP's revenue and the promise", () => {
    const sheet = scenarioSheet(CASE_1, "portable", { dataTables: false });
    const [, set, changing] = /set (\w+) by changing (\w+)/.exec(rowsOf(sheet).flat().join());
    const at = (place) => cellsOf(sheet).find((cell) => address(cell) === place).cell;
    expect([at(set).cached, at(changing)]).toEqual([near(492.75), 0.45]);
  });

  it("validates each input on its own cell", () => {
    const { validations } = scenarioSheet(CASE_1, "portable", { dataTables: false });
    expect(validations.map(({ area }) => address(area))).toEqual([
      ...Object.keys(typing(CASE_1)),
      "B30",
      "B31",
      "B32",
    ]);
    expect(validations[0].rule.formula).toBe("IF(ISNUMBER(B6),B6>0,0)");
  });

  it("of portable formulas, written to Excel for one server, follows a change of Servers", async () => {
    const { workbook } = await startExcel();
    await writeSheet(scenarioSheet(CASE_1, "portable", { dataTables: false }));
    for (const [place, value] of Object.entries(typing(CALL_CENTRE)))
      workbook.activeSheet.enter(place, value);
    expectToShow(
      await workbook.activeSheet.values(),
      scenarioSheet(CALL_CENTRE, "values", { dataTables: false }),
    );
  });

  it("of add-in calls, written to Excel, follows its inputs", async () => {
    const { workbook } = await startExcel();
    await writeSheet(scenarioSheet(CASE_1, "qp", { dataTables: false }));
    for (const changed of [CALL_CENTRE, CASE_1, { ...CASE_1, Sp: 0.3 }]) {
      for (const [place, value] of Object.entries(typing(changed))) workbook.activeSheet.enter(place, value);
      expectToShow(
        await workbook.activeSheet.values(),
        scenarioSheet(changed, "values", { dataTables: false }),
      );
    }
  });
});
