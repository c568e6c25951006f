import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { strToU8, unzipSync, zipSync } from "fflate";
import { parseCellRef, readXlsx } from "hucre/xlsx";
import { address } from "../../src/sheets/tools/address.ts";
import { partsOf } from "./ooxml.ts";
import { libreOfficePath } from "./programs.ts";

const run = promisify(execFile);

// Without this setting LibreOffice would show a file's cached values, and the tests would prove nothing.
const ALWAYS_RECALCULATE = `<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** Converts files in one run of LibreOffice, with a profile of its own, and hands the folder to `read`. */
async function convert(files, format, read, { asInstalled = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "qp-libreoffice-"));
  try {
    mkdirSync(join(folder, "profile/user"), { recursive: true });
    if (!asInstalled)
      writeFileSync(join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((bytes, index) => writeFileSync(join(folder, names[index]), bytes));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    await run(libreOfficePath, [profile, "--headless", "--convert-to", format, "--outdir", "out", ...names], {
      cwd: folder,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    return await read(join(folder, "out"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The file as if someone had typed in it: `{ 0: { B5: 9, B6: "text", B7: null } }`, by sheet index. */
export function withInputs(bytes, changes) {
  const [parts, xml] = [unzipSync(bytes), partsOf(bytes)];
  for (const [sheet, cells] of Object.entries(changes)) {
    const path = `xl/worksheets/sheet${Number(sheet) + 1}.xml`;
    for (const [place, value] of Object.entries(cells)) {
      const cell = new RegExp(`(<c r="${place}" s="\\d+").*?</c>`);
      if (!cell.test(xml[path])) throw new Error(`Sheet ${sheet} has no cell ${place}.`);
      xml[path] = xml[path].replace(cell, (_, start) => `${start}${typed(value)}</c>`);
    }
    parts[path] = strToU8(xml[path]);
  }
  return zipSync(parts, { level: 0 });
}

function typed(value) {
  if (value === null) return ">";
  if (typeof value === "number") return `><v>${value}</v>`;
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v>`;
  return value.startsWith("=") ? `><f>${value.slice(1)}</f>` : ` t="inlineStr"><is><t>${value}</t></is>`;
}

/**
 * Recalculates .xlsx files, all in one run since starting takes seconds. Gives for each file its sheets, each
 * `{ rows, at }`: `at("B5")` or `at({ row, column })` is a number (15 digits), text, an error such as "#N/A", or null.
 * With `{ asInstalled: true }` the files are only opened, with the settings that LibreOffice comes with.
 */
export function recalculate(files, options) {
  const read = async (folder, index) => {
    const { sheets } = await readXlsx(readFileSync(join(folder, `${index}.xlsx`)));
    return sheets.map(({ rows }) => ({ rows, at: (place) => valueAt(rows, place) }));
  };
  return convert(
    files,
    "xlsx",
    (folder) => Promise.all(files.map((_, index) => read(folder, index))),
    options,
  );
}

function valueAt(rows, place) {
  const { row, col } = parseCellRef(typeof place === "string" ? place : address(place));
  return rows[row]?.[col] ?? null;
}

/** Prints .xlsx files, and gives for each a PNG of every page. Needs Poppler's pdftoppm. */
export function render(files, dotsPerInch = 130) {
  return convert(files, "pdf", (folder) =>
    Promise.all(
      files.map(async (_, index) => {
        await run("pdftoppm", ["-png", "-r", `${dotsPerInch}`, `${index}.pdf`, `${index}`], { cwd: folder });
        const pages = readdirSync(folder).filter((name) => name.startsWith(`${index}-`));
        return pages.sort().map((name) => readFileSync(join(folder, name)));
      }),
    ),
  );
}
