import { describe, expect, it } from "vitest";
import { findColumn, readHeader } from "../../../src/data/reading/table-header.ts";
import { valuesIn } from "../../../src/data/reading/table-rows.ts";
import { csvRows, csvSource, ENCODINGS } from "./csv-files.ts";
import { readTableLog } from "./logs.ts";

describe("a CSV file", () => {
  const rows = [["Durée", "€ l’heure"], ...Array.from({ length: 3000 }, (_, at) => [String(at), "café"])];
  const text = rows.map((row) => `${row.join(",")}\r\n`).join("");

  it.each(
    Object.entries({
      ...ENCODINGS,
      "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
      "UTF-16, big end first, without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
      "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80").replace("’", "\x92"), "latin1"),
    }),
  )("is read in %s, wherever its blocks end", async (_, encode) => {
    expect(await csvRows(encode(text), 101)).toEqual(rows);
  });

  it.each([
    [
      "a;b\n1,5;2,5\n3,5;4,5",
      [
        ["a", "b"],
        ["1,5", "2,5"],
        ["3,5", "4,5"],
      ],
    ],
    ["Calls, March\ra\tb\r1\t2\r", [["Calls, March"], ["a", "b"], ["1", "2"]]],
    [
      "a|b\n1|2\n",
      [
        ["a", "b"],
        ["1", "2"],
      ],
    ],
    [
      "a,b\n1,x;y\n2,z\n3,z\n",
      [
        ["a", "b"],
        ["1", "x;y"],
        ["2", "z"],
        ["3", "z"],
      ],
    ],
    [
      "sep=,\na;x,b\n1;2,3",
      [
        ["sep=", ""],
        ["a;x", "b"],
        ["1;2", "3"],
      ],
    ],
    [
      'a,b\n"x;\n""y""",2',
      [
        ["a", "b"],
        ['x;\n"y"', "2"],
      ],
    ],
    ["time\n1,5\n2\n1,234.5\n", [["time"], ["1,5"], ["2"], ["1,234.5"]]],
    ["Calls\n1,x\n2,y\n", [["Calls"], ["1", "x"], ["2", "y"]]],
    [
      "190,51\n311,38\n",
      [
        ["190", "51"],
        ["311", "38"],
      ],
    ],
    ["a;b\n1;2\n3\n4\n5\n6\n", [["a", "b"], ["1", "2"], ["3"], ["4"], ["5"], ["6"]]],
  ])("is split rightly: %j", async (content, expected) => {
    expect(await csvRows(content)).toEqual(expected);
  });

  it.each([
    ['a,b\n1,"5 inch\n2,x\n3,"y"\n', "Row 2 has a quotation mark without its pair."],
    [`${text}1,"open\n2,x\n`, "Row 3,002 has a quotation mark without its pair."],
    [`a,b\n1,"open\n${"2,x\n".repeat(300_000)}`, "Row 2 runs past 1,000,000 characters"],
    [Buffer.from([0x50, 0x4b, 3, 4, 20]), "The file is compressed twice. Save the log as CSV or .xlsx."],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), "a workbook"],
    [Buffer.from([0x1f, 0x8b, 8]), "compressed"],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), "not text"],
  ])("is refused rather than misread (%#)", async (content, message) => {
    await expect(csvRows(content, 5000)).rejects.toThrow(message);
  });
});

describe("a long file", () => {
  it("comes in batches, with every row whole though its line ends vary", async () => {
    const batches = [];
    for await (const rows of csvSource("1,2\r3,4\n5,6\r\n".repeat(4000), 101)()) batches.push(rows);
    expect(batches.length).toBeGreaterThan(100);
    expect(batches.flat().join(";")).toBe(Array(4000).fill("1,2;3,4;5,6").join(";"));
  });
});

describe("stray characters", () => {
  it("spoil only their own cell when a byte is damaged", async () => {
    const bytes = Buffer.concat([Buffer.from("café,x"), Buffer.of(0xff), Buffer.from("\n")]);
    expect(await csvRows(bytes)).toEqual([["café", "x\ufffd"]]);
  });

  it("do not hide full-width digits or a name", async () => {
    expect(await csvRows("１２．５,９：３０\n")).toEqual([["12.5", "9:30"]]);
    expect(findColumn("x", "time", await readHeader(csvSource("id,\u200bTime \0\n1,2\n")))).toBe(1);
  });
});

describe("a table's header", () => {
  const header = (content, wanted) => readHeader(csvSource(content), wanted);

  it.each([
    ["Time,Length\n1,2\n", [], 1],
    ["Call log\nExported,2024-03-15\n\nTime,Length\n\n9:00,0:02:00\nnote,here\n9:05,5 s\n", [], 4],
    ["Time\n\nTime,Length\ns,s\n1,2\n", ["TIME"], 3],
    ["Report,Time\nTime,Length\n1,2\n", ["time", "length"], 2],
    ["Time,Length\n", [], 1],
  ])("is found in %j", async (content, wanted, depth) => {
    expect(await header(content, wanted)).toMatchObject({ names: ["Time", "Length"], depth });
  });

  it("may be missing, whatever notes lie among the data", async () => {
    const found = await header(`${"1,2\n".repeat(5)}note,here\n3,4,5\n`, ["1"]);
    expect(found).toMatchObject({ names: ["Column 1", "Column 2", "Column 3"], depth: 0 });
  });

  it("is found over Excel's numbers, without reading the whole table", async () => {
    let batches = 0;
    const found = await readHeader(function* () {
      yield [["Log"], ["Time", "Length"]];
      while (++batches < 100) yield Array(150).fill([1, 2]);
    });
    expect([found.depth, batches]).toEqual([2, 2]);
  });

  it("is not looked for in an empty file", async () => {
    await expect(header("\n ,\n")).rejects.toThrow("There is nothing in it to read.");
  });

  it("gives a column by its name in any case or spacing, or by its number", async () => {
    const found = await header("Dure\u0301e, Call\u00a0 time ,id,ID,\n1,2,3,4,5\n");
    const indices = ["DURÉE", "call time", "ID", "5", "column 5"].map((name) => findColumn("x", name, found));
    expect(indices).toEqual([0, 1, 3, 4, 4]);
    expect(() => findColumn("x", "Id", found)).toThrow('Columns 3 and 4 are each called "Id".');
    for (const name of ["6", "0", "1x", "x1"]) {
      expect(() => findColumn("x", name, found)).toThrow(
        `There is no column "${name}". The columns are "Dure\u0301e", "Call time", "id", "ID", "Column 5".`,
      );
    }
  });
});

describe("a log in a table", () => {
  const source = csvSource("Log\nt,s,c\n1,5,Gold\n2,6,basic\n,,\n3,7, gold ,\n4,8,5,gold\n,9,gold\nx,1,\n\n");
  const read = (choices) => readTableLog(source, choices);

  it("keeps one class, and accounts for every other row", async () => {
    const log = await read({ arrivals: 1, services: 2, class: "c=GOLD" });
    expect([[...log.arrivals.times], [...log.services.times]]).toEqual([
      [1, 3],
      [5, 7, 9],
    ]);
    expect(log.skipped.services).toEqual([
      { reason: "heading", count: 2 },
      { reason: "otherClass", count: 2 },
      { reason: "blank", count: 1 },
      { reason: "misaligned", count: 1 },
    ]);
  });

  it("lists the classes there are when none matches", async () => {
    expect(await valuesIn(source, await readHeader(source), 2)).toEqual(["5", "Gold", "basic"]);
    await expect(read({ arrivals: 1, class: "c=silver" })).rejects.toThrow(
      'No row has "silver" under "c". The values there are "Gold", "basic".',
    );
  });

  it("leaves out a total whose label is in another column", async () => {
    const totalled = csvSource("who,t,s\nA,1,5\nmean,2,6\nTotal,,11\n");
    const log = await readTableLog(totalled, { arrivals: 2, services: 3 });
    expect([[...log.services.times], log.skipped.services[1]]).toEqual([
      [5, 6],
      { reason: "total", count: 1 },
    ]);
  });
});

it("believes a byte-order mark, even where the characters are full of zero bytes", async () => {
  const littleEndian = Buffer.from("\ufeff一一,😀😀\n1,2\n", "utf16le");
  for (const bytes of [littleEndian, Buffer.from(littleEndian).swap16()]) {
    expect(await csvRows(bytes)).toEqual([
      ["一一", "😀😀"],
      ["1", "2"],
    ]);
  }
});
