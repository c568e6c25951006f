import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { strToU8, unzipSync, zipSync } from "fflate";
import { parseCellRef, readXlsx } from "hucre/xlsx";
import { address } from "../../src/sheets/tools/address.ts";
import { partsOf } from "./ooxml.ts";
import { libreOfficePath } from "./programs.ts";

const run = promisify(execFile);

const SETTINGS = "profile/user/registrymodifications.xcu";

/** Or LibreOffice would show a file's cached values, and the tests would prove nothing. */
const ALWAYS_RECALCULATE = ["Office.Calc/Formula/Load", "OOXMLRecalcMode", 0];

/** Or it would replace the profile's macros with its own. */
const KEEP_MACROS = ["Setup/Office", "ooSetupInstCompleted", true];

const settings = ([path, name, value]) => `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}"><value>${value}</value></prop></item>
</oor:items>`;

/** Runs LibreOffice once, with a profile of its own, in a folder that holds `contents` by path. Then calls `read`. */
async function inLibreOffice(contents, parameters, read) {
  const folder = mkdtempSync(join(tmpdir(), "qp-libreoffice-"));
  try {
    for (const [path, content] of Object.entries(contents)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    await run(libreOfficePath, [profile, "--headless", ...parameters(folder)], {
      cwd: folder,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    return await read(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Converts files in one run, and hands the folder of the results to `read`. */
function convert(files, format, read, { asInstalled = false } = {}) {
  const named = Object.fromEntries(files.map((bytes, index) => [`${index}.xlsx`, bytes]));
  return inLibreOffice(
    { ...named, ...(!asInstalled && { [SETTINGS]: settings(ALWAYS_RECALCULATE) }) },
    () => ["--convert-to", format, "--outdir", "out", ...Object.keys(named)],
    (folder) => read(join(folder, "out")),
  );
}

const BASIC = "profile/user/basic";
const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';

/** Runs the Basic `Sub Work(folder)` of `macro` in a folder that holds the file as book.xlsx. Then calls `read`. */
export function withMacro(bytes, macro, read) {
  return inLibreOffice(
    {
      "book.xlsx": bytes,
      [SETTINGS]: settings(KEEP_MACROS),
      [`${BASIC}/script.xlc`]: `<library:libraries ${LIBRARY}><library:library library:name="Acts" library:link="false"/></library:libraries>`,
      [`${BASIC}/Acts/script.xlb`]: `<library:library ${LIBRARY} library:name="Acts"><library:element library:name="Main"/></library:library>`,
      [`${BASIC}/Acts/Main.xba`]: `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Main" script:language="StarBasic"><![CDATA[${macro}]]></script:module>`,
    },
    (folder) => [`macro:///Acts.Main.Work("${pathToFileURL(folder)}")`],
    read,
  );
}

/**
 * Runs Tools › Goal Seek from a macro, for each `{ sheet, set, to, byChanging }`. Gives for each the value `found`,
 * and what the cell has `reached` once that is typed in.
 */
export function goalSeek(bytes, goals) {
  const macro = `Sub Work(folder)
    book = StarDesktop.loadComponentFromURL(folder + "/book.xlsx", "_blank", 0, Array())
    book.calculateAll()
    Open folder + "/found.txt" For Output As #1
    ${goals
      .map(
        ({ sheet, set, to, byChanging }) => `
    goal = book.Sheets.getByIndex(${sheet}).getCellRangeByName("${set}")
    changing = book.Sheets.getByIndex(${sheet}).getCellRangeByName("${byChanging}")
    changing.Value = book.seekGoal(goal.CellAddress, changing.CellAddress, "${to}").Result
    Print #1, Str(changing.Value) + "|" + Str(goal.Value)`,
      )
      .join("")}
    Close #1
    book.close(True)
  End Sub`;
  return withMacro(bytes, macro, (folder) =>
    readFileSync(join(folder, "found.txt"), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split("|").map(Number))
      .map(([found, reached]) => ({ found, reached })),
  );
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

const PAPER_SIZES = { A4: 9, Letter: 1 };

/** The file as it prints where the printer holds this paper. */
function onPaper(bytes, paper) {
  const parts = Object.entries(partsOf(bytes)).map(([path, xml]) => [
    path,
    strToU8(xml.replace("<pageSetup ", `$&paperSize="${PAPER_SIZES[paper]}" `)),
  ]);
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** Poppler rounds a font's size to a whole number, so the page is enlarged first. */
const ZOOM = 3;

/**
 * Prints .xlsx files on A4 and on Letter. Gives for each file the worse of the two: its `smallestFont` in points, to
 * a third of one, and `hashes`, how many cells show ###. `pages` holds the text of each page, by paper.
 */
export function printed(files) {
  const papers = Object.keys(PAPER_SIZES);
  const read = async (folder, index) => {
    const options = ["-xml", "-stdout", "-i", "-zoom", `${ZOOM}`, `${index}.pdf`];
    const { stdout: xml } = await run("pdftohtml", options, { cwd: folder, maxBuffer: 2 ** 28 });
    const sizes = [...xml.matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(([, size]) => size / ZOOM);
    const pages = xml.split("<page ").slice(1);
    const textOf = (page) =>
      [...page.matchAll(/<text [^>]*>(.*)<\/text>/g)].map(([, text]) => text.replace(/<.*?>/g, ""));
    return { sizes, pages: pages.map((page) => textOf(page).join("\n")) };
  };
  const copies = files.flatMap((bytes) => papers.map((paper) => onPaper(bytes, paper)));
  return convert(copies, "pdf", (folder) =>
    Promise.all(
      files.map(async (_, file) => {
        const prints = await Promise.all(
          papers.map((_, paper) => read(folder, file * papers.length + paper)),
        );
        return {
          smallestFont: Math.min(...prints.flatMap(({ sizes }) => sizes)),
          hashes: Math.max(...prints.map(({ pages }) => pages.join().match(/###+/g)?.length ?? 0)),
          pages: Object.fromEntries(papers.map((paper, index) => [paper, prints[index].pages])),
        };
      }),
    ),
  );
}
