import { describe, expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { startExcel } from "../support/excel/start.ts";
import { beside, CALL_CENTRE, CASE_1, cellsOf, expectToShow, rowsOf, typing } from "./cells.ts";

const near = (value) => expect.closeTo(value, 9);

describe.each(["values", "portable"])("a one-scenario sheet of %s", (kind) => {
  const sheet = () => scenarioSheet(CASE_1, kind, { dataTables: true });

  it("says what each policy earns, and warns of the load", () => {
    const rows = rowsOf(sheet());
    expect(rows[2][0]).toBe(
      "At a promised wait of 0.45, new customers bring in 884.76 with pre-emption (PR) and 492.75 without (NP), per time unit.",
    );
    expect(rows.flat().join()).toContain("Above 95% utilization");
  });

  it.each([
    [{ Sp: 0.3 }, "A promised wait of 0.3 cannot be kept, even with no new customers."],
    [{ a: 0 }, "At a promised wait of 0.45, nothing can be sold: admit nobody."],
    [{ Sp: 0.4 }, /884\.56 with pre-emption \(PR\) and 0 without/],
    [{ scv: 0 }, /bring in [\d.]+ without pre-emption \(NP\), per/],
  ])("words the headline for %o", (change, headline) => {
    expect(rowsOf(scenarioSheet({ ...CASE_1, ...change }, kind, { dataTables: false }))[2][0]).toMatch(
      headline,
    );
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
    ]);
    expect(validations[0].rule.formula).toBe("IF(ISNUMBER(B6),B6>0,0)");
  });

  it("does not judge the promise where β needs simulation", () => {
    const rows = rowsOf(scenarioSheet(CALL_CENTRE, "values", { dataTables: false }));
    expect(beside(rows, "Current arrivals +1%", 3).slice(1)).toEqual(["#N/A", "unknown"]);
    expect(beside(rows, "Unstable if service slows by", 3)[2]).toBeCloseTo(
      1 - beside(rows, "Utilization")[0],
      12,
    );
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
