import { unzipSync, zipSync } from "fflate";
import { writeXlsx } from "hucre/xlsx";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { fitData } from "../../../src/data/findings/table-fit.ts";
import { inBlocks, readRows } from "../../../src/data/reading/files/file-rows.ts";
import { expectNear } from "../../support/near.ts";

const CSV = Buffer.from("Arrived,Talk (s)\n9:00,180\n9:07,240\n9:31,300\n10:00,240\n");
const MINUTES = [
  [0, 3],
  [7, 4],
  [31, 5],
  [60, 4],
];

async function expectTheLog(bytes, choices) {
  const { lp, mu } = (await fitData(bytes, choices)).estimates;
  expectNear(lp.value, 3);
  expectNear(mu.value, 15);
}

const sheet = (name, start, numFmt) => ({
  name,
  columns: [
    { header: "Arrived", key: "at", numFmt },
    { header: "Talk time", key: "talk", numFmt: "[h]:mm:ss" },
  ],
  data: MINUTES.map(([at, talk]) => ({ at: start + at / 1440, talk: talk / 1440 })),
});
const calls = (name) => sheet(name, 45_733.375, "yyyy-mm-dd hh:mm");

describe("a packed file", () => {
  it.each([
    ["gzip", gzipSync(CSV)],
    ["gzip in two members", Buffer.concat([gzipSync(CSV.subarray(0, 30)), gzipSync(CSV.subarray(30))])],
    ["a zip archive of one file", zipSync({ "logs/a.csv": CSV })],
  ])("is read from %s", (_, bytes) => expectTheLog(bytes));

  it.each([
    [gzipSync(CSV).subarray(0, 30), "damaged or cut short"],
    [zipSync({ "a.csv": CSV }).subarray(0, 60), "damaged or cut short"],
    [zipSync({ "xl/workbook.xml": CSV }), "damaged or cut short"],
    [zipSync({ "a.csv": CSV, "b.csv": CSV }), 'an archive of "a.csv", "b.csv"'],
    [Buffer.from("BZh91AY&SY"), "compressed in another way than .gz or .zip"],
  ])("is refused with the cause (%#)", (bytes, message) => expect(fitData(bytes)).rejects.toThrow(message));

  it("that swells beyond the limit is refused near its start", async () => {
    const member = gzipSync(`${"1".repeat(9999)}\n`.repeat(1000));
    const bomb = Buffer.concat(Array(500).fill(member));
    let read = 0;
    const consume = async () => {
      for await (const rows of readRows({ blocks: inBlocks(bomb), size: 0 })) read += rows.length;
    };
    await expect(consume()).rejects.toThrow("the limit is 1,000 MB, or 200 times its packed size");
    expect(read).toBe(0);
  });

  it("is refused by the size that its directory states, before anything is unpacked", async () => {
    const bytes = zipSync({ "xl/workbook.xml": new Uint8Array(21e6) }, { level: 1 });
    await expect(fitData(bytes)).rejects.toThrow("the limit is 250 MB, or 200 times its packed size");
  });
});

describe("a wide table", () => {
  const widened = (columns, cell) => String(CSV).replaceAll("\n", `${`,${cell}`.repeat(columns - 2)}\n`);

  it("is read up to 1,000 columns, and with any number of blank ones", async () => {
    await expectTheLog(widened(1000, "x"));
    await expectTheLog(widened(16_384, ""));
  });

  it("is refused beyond that, in text and in a workbook", async () => {
    for (const data of [
      widened(1001, "x"),
      await writeXlsx({ sheets: [{ name: "Wide", rows: [Array(1001).fill(1)] }] }),
    ])
      await expect(fitData(data)).rejects.toThrow(/^A row has 1,001 columns, and the limit is 1,000\./);
  });

  it.each([
    ["letters", Buffer.alloc(1_100_000, "x")],
    ["accents", Buffer.alloc(1_100_000, 0xe9)],
  ])("is refused within its first row if that is over a million %s", async (_, block) => {
    async function* blocks() {
      yield block;
      expect.unreachable();
    }
    await expect(readRows({ blocks: blocks(), size: 0 }).next()).rejects.toThrow(
      "Row 1 runs past 1,000,000 characters.",
    );
  });
});

describe("a workbook", () => {
  it("is refused with over 500,000 different texts, before they fill the memory", async () => {
    const texts = Buffer.from("<si><t>x</t></si>".repeat(500_001));
    const bytes = zipSync({ "xl/workbook.xml": CSV, "xl/sharedStrings.xml": texts }, { level: 0 });
    await expect(fitData(bytes)).rejects.toThrow("over the limit of 500,000 different texts");
  });

  it.each([
    ["dates and times", { sheets: [calls("Calls")] }],
    ["times of day", { sheets: [sheet("Calls", 0.375, "h:mm")] }],
    [
      "the calendar of 1904",
      { sheets: [sheet("Calls", 44_271.375, "yyyy-mm-dd hh:mm")], dateSystem: "1904" },
    ],
    [
      "full-width digits",
      {
        sheets: [
          {
            name: "Calls",
            rows: String(CSV)
              .replace("180", "１８０")
              .split("\n")
              .map((line) => line.split(",")),
          },
        ],
      },
    ],
    ["a cover sheet", { sheets: [{ name: "About", rows: [["Calls"], ["Exported", 2025]] }, calls("Calls")] }],
  ])("is read with %s", async (_, workbook) => expectTheLog(await writeXlsx(workbook)));

  it("is read beside a chart on a sheet of its own", async () => {
    const parts = unzipSync(await writeXlsx({ sheets: [{ name: "Chart1", rows: [] }, calls("Calls")] }));
    const links = "xl/_rels/workbook.xml.rels";
    parts[links] = Buffer.from(String(Buffer.from(parts[links])).replace('/worksheet"', '/chartsheet"'));
    await expectTheLog(zipSync(parts));
  });

  it("of several tables asks which", async () => {
    const bytes = await writeXlsx({ sheets: [{ name: "Sums", rows: [[1], [2], [4]] }, calls("Calls")] });
    await expect(fitData(bytes)).rejects.toMatchObject({ argument: "sheet", choices: ["Sums", "Calls"] });
    await expect(fitData(bytes, { sheet: "Log" })).rejects.toThrow(
      'There is no sheet "Log". The sheets are "Sums", "Calls".',
    );
    await expectTheLog(bytes, { sheet: "calls" });
  });
});
