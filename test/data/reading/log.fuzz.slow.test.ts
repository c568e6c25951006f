import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fitDemand } from "../../../src/data/findings/demand.ts";
import { fitTable } from "../../../src/data/findings/findings.ts";
import { fitQueue } from "../../../src/data/findings/queue.ts";
import { fitData } from "../../../src/data/findings/table-fit.ts";
import { ROLE_NAMES } from "../../../src/data/reading/recognition/layout.ts";
import { InputError } from "../../../src/input/input-error.ts";
import { parseDuration } from "../../../src/input/time/durations.ts";
import { parseTimestamp } from "../../../src/input/time/timestamps.ts";
import { fuzzRuns } from "../../support/fuzz.ts";
import { csvRows, csvSource, ENCODINGS } from "./csv-files.ts";
import { readLog, readTableLog } from "./logs.ts";
import fc from "fast-check";
import Papa from "papaparse";

const moment = fc.integer({ min: 1e9, max: 2.5e9 }).map((seconds) => new Date(1000 * seconds));
const pieces = fc.constantFrom(..."0 1 9 12 31 59 2024 : : - / . , T Z + am PM Mar s e".split(" "), " ");
const timeLike = fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join(""));
const columnOf = fc
  .constantFrom(
    fc.double(),
    fc.nat(5),
    fc.nat(1e6),
    fc.double({ min: 0, max: 1 }),
    fc.double({ min: 45_000, max: 45_009 }),
    moment.map((date) => date.toISOString()),
    moment.map((date) => date.toISOString().slice(11, 19)),
    timeLike,
  )
  .chain((usual) => {
    const stray = fc.oneof(timeLike, fc.constantFrom(null, "", true, "#N/A", {}, -1));
    return fc.array(fc.oneof({ arbitrary: usual, weight: 9 }, stray), { maxLength: 40, size: "max" });
  });
const unit = fc.constantFrom(undefined, undefined, "s", "min", "h", "day");

/** The action gives a result that passes the check, or an InputError. */
async function readsOrRefuses(action, check) {
  let result;
  try {
    result = await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/\.$/);
    return;
  }
  check(result);
}

function isSound({ estimates, findings }) {
  const cells = fitTable(estimates, findings).flat();
  expect(cells.filter((cell) => typeof cell === "number" && !Number.isFinite(cell))).toEqual([]);
  expect(JSON.stringify(cells)).not.toMatch(/undefined|∞|(?<!\()NaN(?! in row)/);
  for (const { value, low, high } of Object.values(estimates)) {
    if (value !== undefined) expect(low <= value && value <= high, `${low} ${value} ${high}`).toBe(true);
  }
}

describe("the timestamp and duration readers", () => {
  it("read back any moment as the platform writes it in several lands", () => {
    const forms = [
      ["dmy", (date) => date.toISOString()],
      ["dmy", (date) => date.toUTCString()],
      ...[
        ["mdy", "en-US"],
        ["dmy", "en-GB"],
        ["dmy", "de-DE"],
        ["dmy", "en-AU"],
        ["dmy", "ja-JP"],
      ].map(([order, land]) => {
        const format = new Intl.DateTimeFormat(land, {
          timeZone: "UTC",
          dateStyle: "short",
          timeStyle: "medium",
        });
        return [order, format.format];
      }),
    ];
    const property = fc.property(moment, fc.constantFrom(...forms), (date, [order, write]) => {
      const read = parseTimestamp(write(date));
      expect(read.date[order] + read.seconds).toBe(date / 1000 + 25_569 * 86_400);
    });
    fc.assert(property, fuzzRuns(1000));
  });

  it("read back any h:mm:ss", () => {
    const two = (part) => String(part).padStart(2, "0");
    const property = fc.property(fc.nat(999), fc.nat(59), fc.nat(59), (h, m, s) => {
      expect(parseDuration(`${h}:${two(m)}:${two(s)}`).seconds).toBe(3600 * h + 60 * m + s);
    });
    fc.assert(property, fuzzRuns(300));
  });

  it("give a finite time or nothing for any text", () => {
    const property = fc.property(fc.oneof(timeLike, fc.string({ unit: "binary" })), (text) => {
      const { seconds = 0, date } = parseTimestamp(text) ?? {};
      expect(seconds >= 0 && seconds <= 86_400).toBe(true);
      expect(!date || Number.isFinite(date.dmy) || Number.isFinite(date.mdy)).toBe(true);
      expect(Number.isFinite(parseDuration(text)?.seconds ?? 0)).toBe(true);
    });
    fc.assert(property, fuzzRuns(3000));
  });
});

describe("any columns", () => {
  it("give each decimal exactly the value that the language gives it", () => {
    const property = fc.property(fc.stringMatching(/^[+-]?\d{1,12}\.\d{1,12}$/), (text) => {
      const cells = [text.replace(".", ",")];
      expect(readLog(cells, undefined, { decimalMark: "comma", arrivalUnit: "min" }).arrivals.times[0]).toBe(
        Number(text),
      );
    });
    fc.assert(property, fuzzRuns(1000));
  });

  it("have each row either used or counted as skipped", async () => {
    const property = fc.asyncProperty(columnOf, (cells) =>
      readsOrRefuses(
        () => readLog([...cells, 1], [...cells, 1], {}),
        (log) => {
          for (const name of ["arrivals", "services"]) {
            const skipped = log.skipped[name].reduce((total, { count }) => total + count, 0);
            expect(log[name].times.length + skipped).toBe(cells.length + 1);
          }
        },
      ),
    );
    await fc.assert(property, fuzzRuns(300));
  });

  it("give a sound queue fit or a clear error", async () => {
    const log = fc.record({
      arrivals: columnOf,
      services: columnOf,
      arrivalUnit: unit,
      serviceUnit: unit,
      per: unit,
    });
    await fc.assert(
      fc.asyncProperty(log, (raw) => readsOrRefuses(() => fitQueue(raw), isSound)),
      fuzzRuns(500),
    );
  });

  it("give a sound demand fit or a clear error", async () => {
    const cell = fc.oneof(fc.nat(3), fc.nat(100), fc.double({ min: 0 }), timeLike);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(cell, cell, cell), { maxLength: 20, size: "max" }),
      (rows) => {
        const [demand, prices, waits] = [0, 1, 2].map((at) => rows.map((row) => row[at]));
        return readsOrRefuses(() => fitDemand({ demand, prices, waits }), isSound);
      },
    );
    await fc.assert(property, fuzzRuns(300));
  });
});

describe("an export of any shape", () => {
  const folder = "test/fixtures/logs";
  const tables = readdirSync(folder).map((name) =>
    readFileSync(`${folder}/${name}`, "utf8")
      .split("\n")
      .map((line) => line.split(name.endsWith(".swf") ? " " : /[,|]/)),
  );
  const headings = tables.flatMap(([header]) => header);
  const column = fc.integer({ min: 1, max: 4 });

  it("gives a sound fit or a clear error, however it is damaged and whatever is said of it", async () => {
    const shapes = new Set();
    const damage = fc.tuple(
      fc.oneof(fc.constant(0), fc.nat(12)),
      fc.nat(4),
      fc.oneof(timeLike, fc.constantFrom(...headings), fc.constantFrom("", "#N/A", -1, 0, 1e30, true)),
    );
    const choice = fc.oneof(
      fc.tuple(fc.constantFrom(...ROLE_NAMES), fc.oneof(column, fc.constant("none"))),
      fc.tuple(fc.constant("shape"), fc.constantFrom("customers", "gaps", "totals", "trials")),
      fc.tuple(fc.constantFrom("arrivalUnit", "serviceUnit", "per"), unit),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...tables),
      fc.array(damage, { maxLength: 3 }),
      fc.array(choice, { maxLength: 2 }),
      (table, damages, choices) => {
        const rows = structuredClone(table);
        for (const [row, at, cell] of damages) rows[row % rows.length][at] = cell;
        return readsOrRefuses(
          () => fitData(rows, Object.fromEntries(choices)),
          (fit) => {
            shapes.add(fit.shape);
            isSound(fit);
          },
        );
      },
    );
    await fc.assert(property, fuzzRuns(600));
    expect([...shapes].sort()).toEqual(["customers", "gaps", "totals", "trials"]);
  });
});

describe("the CSV reader", () => {
  it("reads back any table, in any encoding, delimiter, line end and block size", async () => {
    const word = fc.string({ unit: fc.constantFrom(...'a1 é東😀"\n'), maxLength: 8 });
    const property = fc.asyncProperty(
      fc.array(fc.tuple(word, word, word), { minLength: 1 }),
      fc.constantFrom(1, 400),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.integer({ min: 50, max: 5000 }),
      async (some, repeats, delimiter, newline, encode, size) => {
        const rows = [["x", "y", "z"], ...Array(repeats).fill(some).flat()];
        const read = await csvRows(encode(Papa.unparse(rows, { delimiter, newline })), size);
        expect(JSON.stringify(read)).toBe(JSON.stringify(rows));
      },
    );
    await fc.assert(property, fuzzRuns(60));
  });

  it("reads any bytes or refuses them clearly", async () => {
    const csvLike = fc.array(fc.oneof(pieces, fc.constantFrom("\n", "\r", ";", '"', "\0")), {
      size: "large",
    });
    const content = fc.oneof(
      fc.uint8Array(),
      csvLike.map((parts) => parts.join("")),
    );
    const property = fc.asyncProperty(content, (bytes) => {
      const source = csvSource(bytes, 64);
      return readsOrRefuses(
        () => readTableLog(source, { arrivals: 1, services: 2 }),
        (log) => expect(log.arrivals.times.every(Number.isFinite)).toBe(true),
      );
    });
    await fc.assert(property, fuzzRuns(300));
  });
});
