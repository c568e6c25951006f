import { strFromU8, strToU8, unzipSync, Zip, type ZipInputFile } from "fflate";
import { writeXlsx } from "hucre/xlsx";
import type { Sheet } from "../sheets/description.ts";
import { finishChart } from "./charts.ts";
import { frame, printNames } from "./frame.ts";
import { sheetData } from "./sheet-data.ts";
import { finishStyles, FONT, type Palette, paletteOf } from "./styles.ts";

/** The bytes of an .xlsx file. hucre writes the package, and the cells are then streamed into it. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const styled = withDistinctNames(sheets).map((sheet) => ({ sheet, palette: paletteOf(sheet.styling) }));
  const frames = await writeXlsx({
    sheets: styled.map(({ sheet, palette }) => frame(sheet, palette)),
    namedRanges: styled.flatMap(({ sheet }) => printNames(sheet)),
    defaultFont: FONT,
    properties: { creator: "Queue Pricing" },
  });
  const finishers = new Map<string, (xml: string) => Iterable<string>>();
  finishers.set("xl/styles.xml", (xml) => [finishStyles(xml)]);
  styled.forEach(({ sheet, palette }, index) =>
    finishers.set(`xl/worksheets/sheet${index + 1}.xml`, (xml) => withCells(xml, sheet, palette)),
  );
  sheets
    .flatMap((sheet) => sheet.charts ?? [])
    .forEach((chart, index) =>
      finishers.set(`xl/charts/chart${index + 1}.xml`, (xml) => [finishChart(xml, chart)]),
    );
  return zip(
    Object.entries(unzipSync(frames)).map(([path, bytes]) => {
      const xml = strFromU8(bytes);
      return [path, finishers.get(path)?.(xml) ?? [xml]];
    }),
  );
}

function withDistinctNames(sheets: readonly Sheet[]): Sheet[] {
  const taken = new Set<string>();
  return sheets.map((sheet) => {
    let { name } = sheet;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${sheet.name.slice(0, 26)} (${copy})`;
    taken.add(name.toLowerCase());
    return { ...sheet, name };
  });
}

/** #N/A marks a result that does not exist, which Excel need not flag as a mistake. */
const UNFLAGGED_GAPS = '<ignoredErrors><ignoredError sqref="A1:XFD1048576" evalError="1"/></ignoredErrors>';

/** Replaces the frame's sample cells, which tell the id that hucre gave each style, with the sheet's own. */
function* withCells(xml: string, sheet: Sheet, palette: Palette): Generator<string> {
  const [before = "", samples = "", after = ""] = xml.split(/<\/?sheetData>/);
  const styleIds = [...samples.matchAll(/<c r="\w+"(?: s="(\d+)")?/g)].map(([, id]) => id ?? "0");
  // Excel sizes the margin that holds the outline's buttons by this.
  const outline = sheet.folded ? ' outlineLevelCol="1"' : "";
  yield before.replace(/<dimension [^>]*>/, "").replace("<sheetFormatPr", `$&${outline}`);
  yield* sheetData(sheet, palette, styleIds);
  yield after.replace(/<drawing |<\/worksheet>/, `${UNFLAGGED_GAPS}$&`);
}

const CHUNK_LENGTH = 1 << 16;
const DEFLATE = 8;
/** Around its deflated bytes, gzip has a header, and a trailer that holds their checksum and first size. */
const GZIP = { header: 10, trailer: 8 };

/** A zip archive of text files. No file is ever held whole: each is compressed as its pieces come. */
async function zip(
  files: readonly (readonly [path: string, pieces: Iterable<string>])[],
): Promise<Uint8Array> {
  const output: BlobPart[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    output.push(bytes);
  });
  for (const [filename, pieces] of files) {
    const packed = await gzip(pieces);
    const trailer = new DataView(packed, packed.byteLength - GZIP.trailer);
    const file: ZipInputFile = {
      filename,
      compression: DEFLATE,
      crc: trailer.getInt32(0, true),
      size: trailer.getUint32(4, true),
    };
    archive.add(file);
    file.ondata?.(null, new Uint8Array(packed).subarray(GZIP.header, -GZIP.trailer), true);
  }
  archive.end();
  return new Uint8Array(await new Blob(output).arrayBuffer());
}

/** The platform's own, which is faster than any in JavaScript and leaves the thread free. */
async function gzip(pieces: Iterable<string>): Promise<ArrayBuffer> {
  const { readable, writable } = new CompressionStream("gzip");
  const packed = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await writer.write(strToU8(chunk));
    chunk = "";
  }
  await writer.write(strToU8(chunk));
  await writer.close();
  return packed;
}
