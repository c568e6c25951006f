import { readXlsx } from "hucre/xlsx";
import { beforeAll, expect, it } from "vitest";
import { plan } from "../../src/model/plan/plan.ts";
import { describeChanges } from "../../src/sheets/scenario-book/changes.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { columnName } from "../../src/sheets/tools/address.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { job } from "../support/jobs.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { at, columnOf, HEADINGS, inRow, openBook, shownIn } from "./book-cells.ts";
import * as act from "./colleague.ts";

// Rows 7 to 10. Rows 11 to 15 are empty.
const sheet = scenarioBook([
  { name: "Paper", note: "", inputs: job("case1", { currency: "€" }) },
  { name: "Calls", note: "", inputs: job("calls") },
  { name: "GPUs", note: "", inputs: job("gpus") },
  { name: "Bare", note: "", inputs: job("case1", { currency: "€", policy: "NP" }) },
]);

// The paper's Table 4, and the plans found by brute force.
const [PAPER, BARE, CALLS, GPUS] = [884.76, 492.75, 13.3475, 9.45313];

const LAST = columnName(HEADINGS.length - 1);
const visible = (row, last = row) => `A${row}:${at("Note", last)}`;
const whole = (row, last = row) => `A${row}:${LAST}${last}`;
const typedCells = (row) => `${at("Servers", row)}:${at("Note", row)}`;
const typing = (row, cells) => Object.entries(inRow(row, cells)).map((cell) => act.type(...cell));

const CASE_1 = {
  Current: 8,
  "Service rate": 10,
  Potential: 100,
  "Price sens": 0.2,
  "Wait sens": 0.1,
  Promised: 0.45,
};

/** Shows in a row's note whether the conditional format blots out its results. */
const blotted = sheet.highlights.find(({ style }) => style.colour === style.fill).when;
const probe = (row) => act.type(at("Note", row), `=IF(${blotted},"blotted","shown")`);

const profits = (shown, ...rows) => rows.map((row) => shown("Profit", row));
const near = (...values) =>
  values.map((value) => (typeof value === "number" ? expect.closeTo(value, 2) : value));

const refused = (row, cells, status) => ({
  acts: typing(row, cells),
  check({ shown }) {
    expect([shown("Price", row), shown("Profit", row), shown("Rank", row)]).toEqual(["–", "–", "–"]);
    expect(shown("Status", row)).toMatch(status);
  },
});

const CASES = {
  "types six numbers in the next row": {
    acts: typing(11, { Scenario: "Mine", ...CASE_1 }),
    check({ shown, rows }) {
      expect([shown("Profit", 11), shown("Status", 11)]).toEqual(near(PAPER, "Live."));
      expect([shown("Rank", 11), shown("Profit in", 11)]).toEqual([1, "per time unit"]);
      expect(rows[2]).toContain("Each unit is ranked apart. The chart shows profit in € per hour.");
    },
  },
  "types a pool of servers with units, in any case": {
    acts: typing(13, {
      "Time unit": "H",
      Currency: "$",
      Current: 20,
      Servers: 64,
      Handling: 120,
      Promised: 6,
      "Times in": "min",
      Policy: "pr",
      Potential: 31.25,
      "Price sens": 5,
      "Wait sens": 2.5,
      "Cost per customer": 3.5,
    }),
    check: ({ shown }) =>
      expect([shown("Price", 13), shown("Profit", 13), shown("Rank", 13)]).toEqual(near(4.875, GPUS, 1)),
  },
  "copies the visible cells of a live row, and changes the policy": {
    acts: [act.copy(visible(7), "A11"), ...typing(11, { Scenario: "Copy", Policy: "NP" })],
    check({ shown }) {
      expect(profits(shown, 7, 11)).toEqual(near(PAPER, BARE));
      expect([7, 8, 9, 10, 11].map((row) => shown("Rank", row))).toEqual([1, 4, 1, 2, 2]);
      expect([7, 8, 9, 10, 11].map((row) => shown("Working: Scenario in the chart", row))).toEqual([
        "Paper",
        "Bare",
        "Copy",
        "Calls",
        "",
      ]);
    },
  },
  "copies the visible cells of a saved row twice, and changes one copy": {
    acts: [act.copy(visible(8), "A11"), act.copy(visible(8), "A12"), ...typing(12, { Servers: 41 })],
    check({ shown }) {
      expect(profits(shown, 11, 12)).toEqual(near(CALLS, "–"));
      expect(shown("Status", 11)).toBe("Saved values, for these inputs only.");
      expect(shown("Status", 12)).toMatch(/^Not priced: formulas cannot work out “Service level”\. Open/);
    },
  },
  "copies a whole row below the table, and caps it": {
    acts: [act.copy(whole(7), "A16"), ...typing(16, { Scenario: "Safer", "Highest util": "95%" })],
    check({ shown, book }) {
      expect(shown("Profit", 16)).toBeCloseTo(731.525, 3);
      expect(describeChanges(book.scenarios.at(-1))).toBe(
        "Changed from “Paper”: highest utilization none → 95%.",
      );
    },
  },
  "loosens a promise": {
    acts: typing(10, { Promised: 28 }),
    check: ({ book }) =>
      expect(book.scenarios.map(describeChanges)).toEqual([
        undefined,
        undefined,
        undefined,
        "Changed: promise 27 → 28 min.",
      ]),
  },
  "clears the service level, which makes the row live": {
    acts: [act.clear(at("Service level", 8))],
    check: ({ shown }) => expect(shown("Status", 8)).toBe("Live."),
  },
  "changes a saved row, and changes it back": {
    acts: [...typing(8, { Current: 601 }), ...typing(8, { Current: 600 })],
    check: ({ shown }) => expect(shown("Profit", 8)).toBeCloseTo(CALLS, 4),
  },
  "pastes only the values of a row's inputs": {
    acts: [act.pasteValues(typedCells(9), typedCells(11))],
    check: ({ shown }) => expect(shown("Profit", 11)).toBeCloseTo(GPUS, 5),
  },
  "pastes the visible cells as values, and changes an input": {
    acts: [act.pasteValues(visible(7), visible(11)), ...typing(11, { Promised: 30 }), probe(11), probe(7)],
    warns: 11,
    check: ({ shown }) => expect([shown("Note", 11), shown("Note", 7)]).toEqual(["blotted", "shown"]),
  },
  "turns a whole row into values, and changes an input": {
    acts: [act.pasteValues(whole(7), whole(7)), ...typing(7, { Policy: "NP" }), probe(7)],
    warns: 7,
    check: ({ shown }) => expect(shown("Note", 7)).toBe("blotted"),
  },
  "types over a price": {
    acts: [...typing(9, { Price: 6 }), probe(9)],
    warns: 9,
    check: ({ shown }) => expect(shown("Note", 9)).toBe("blotted"),
  },
  "inserts a row and types in it": {
    acts: [act.insertRow(8), ...typing(8, CASE_1)],
    warns: 8,
    check: ({ shown }) => expect(profits(shown, 7, 8, 9)).toEqual(near(PAPER, "", CALLS)),
  },
  "inserts a row and copies visible cells into it": {
    acts: [act.insertRow(8), act.copy(visible(7), "A8")],
    warns: 8,
    check({ shown }) {
      expect(shown("Profit", 8)).toBe("–");
      expect(shown("Status", 8)).toMatch(/no formulas behind it\. Copy a whole row/);
    },
  },
  "cuts a row's inputs to an empty row, and types others in their place": {
    acts: [act.cut(typedCells(7), at("Servers", 12)), ...typing(7, { ...CASE_1, Policy: "NP" })],
    check: ({ shown }) => expect(profits(shown, 7, 12)).toEqual(near(BARE, PAPER)),
  },
  "shifts the visible cells down": {
    acts: [act.shiftDown(visible(8))],
    check: ({ shown }) => expect(profits(shown, 7, 8, 9, 10, 11)).toEqual(near(PAPER, "", CALLS, GPUS, BARE)),
  },
  "deletes the first row": {
    acts: [act.deleteRow(7)],
    check({ shown }) {
      expect(profits(shown, 7, 8, 9)).toEqual(near(CALLS, GPUS, BARE));
      expect([7, 8, 9].map((row) => shown("Rank", row))).toEqual([2, 1, 1]);
    },
  },
  "sorts the visible cells": {
    acts: [act.sort(visible(7, 10), columnOf("Profit"))],
    check({ shown, book }) {
      expect(profits(shown, 7, 8, 9, 10)).toEqual(near(GPUS, CALLS, BARE, PAPER));
      expect(book.scenarios.filter(({ original }) => original)).toEqual([]);
    },
  },
  "sorts whole rows, the empty ones too": {
    acts: [act.sort(whole(7, 15), 0)],
    check: ({ shown }) => expect(profits(shown, 7, 8, 9, 10)).toEqual(near(BARE, CALLS, GPUS, PAPER)),
  },
  "deletes an unused column, adds one, and writes a remark and a total": {
    acts: [
      act.deleteColumn(columnOf("Safety margin")),
      act.insertColumn(columnOf("Servers")),
      act.type("A13", "Ask Finance"),
      act.type("D19", "=SUM(D7:D8)"),
    ],
    check: ({ shown }) =>
      expect(profits(shown, 7, 8, 9, 13, 19)).toEqual(near(PAPER, CALLS, GPUS, "", PAPER + CALLS)),
  },
  "deletes a column of the working": {
    acts: [act.deleteColumn(columnOf("Working: Surplus capacity"))],
    check({ shown }) {
      expect(profits(shown, 7, 9)).toEqual(near(PAPER, GPUS));
      expect(shown("Status", 7)).toBe("Saved values, for these inputs only.");
    },
  },
  "types a unit in a number": refused(
    7,
    { Promised: "20 s" },
    /plain number\. Its unit goes under “Times in”/,
  ),
  "types words in a number": refused(9, { Servers: "many" }, /“Servers” must be a plain number/),
  "types a time of day": refused(7, { Handling: "3:30" }, /“Handling time” is formatted as a date or a time/),
  "types a date": refused(7, { Potential: "3/4/2020" }, /formatted as a date/),
  "types a policy that is none": refused(7, { Policy: "yes" }, /one of PR, NP/),
  "fills in both ways to give the service": refused(
    7,
    { "Service rate": 12 },
    /either “Service rate \(mu\)” or/,
  ),
  "leaves a row half filled": refused(11, { Current: 8, "Service rate": 10 }, /^Fill in “Promised wait/),
  "counts in days of no length": refused(7, { "Time unit": "day" }, /Fill in “Hours per day”/),
  "overloads the queue": refused(7, { Current: 11 }, /grows without end/),
  "promises too much": refused(7, { Promised: 6 }, /cannot be kept, even with nobody new/),
  "asks for half a server": refused(9, { Servers: 64.5 }, /whole number/),
  "fixes a price of 0": refused(7, { "Your price": 0 }, /cannot work out “Your price”/),
  "pre-empts steady service": refused(7, { "Service var": 0.25 }, /cannot work out pre-emption with/),
};

describeWithLibreOffice("a colleague without the add-in", () => {
  let saved;
  beforeAll(async () => {
    const files = await act.afterActs(
      await writeWorkbook([sheet]),
      Object.values(CASES).map(({ acts }) => acts),
    );
    saved = Object.fromEntries(Object.keys(CASES).map((title, index) => [title, files[index]]));
  }, 600_000);

  it.each(Object.keys(CASES))("%s", async (title) => {
    const { check, warns } = CASES[title];
    const [{ rows }] = (await readXlsx(saved[title])).sheets;
    const [shown, book] = [shownIn(rows), await openBook(saved[title])];
    check({ shown, rows, book });
    expect(rows[3][0] ?? "").toEqual(warns ? expect.stringContaining(`Row ${warns} is not priced`) : "");

    // Whatever was done, a profit that is shown without a warning is the plan's for the inputs beside it.
    for (const { row, inputs } of book.scenarios) {
      const profit = shown("Profit", row + 1);
      if (typeof profit === "number" && row + 1 !== warns)
        expect(profit / plan(inputs).profit).toBeCloseTo(1, 8);
    }
  });
});
