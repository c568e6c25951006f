import { readSelection } from "../../excel/selection.ts";
import { readCsv } from "../../input/data/csv.ts";
import { type Header, readHeader, type TableSource } from "../../input/data/table-header.ts";

/** A selection or a file that the user has loaded. */
export interface LoadedTable {
  readonly name: string;
  readonly source: TableSource;
  readonly header: Header;
  /** For each column, whether Excel shows its numbers as dates or times, which count days. */
  readonly showsTimes: readonly boolean[];
}

const BLOCK = 1 << 18;
const ROWS_A_TURN = 20_000;

export async function loadSelection(): Promise<LoadedTable> {
  const { address, values, numberFormats } = await readSelection();
  const source: TableSource = async function* () {
    for (let start = 0; start < values.length; start += ROWS_A_TURN) {
      // The pane shares its thread with the QP functions.
      if (start > 0) await new Promise((resolve) => setTimeout(resolve));
      yield values.slice(start, start + ROWS_A_TURN);
    }
  };
  const header = await readHeader(source);
  const showsTimes = header.names.map((_, column) => {
    const row = header.sample.findIndex((cells) => typeof cells[column] === "number");
    return row >= 0 && isTimeFormat(numberFormats[header.depth + row]?.[column] ?? "");
  });
  return { name: address, source, header, showsTimes };
}

/** The file is read afresh for each fit, so that only the chosen columns are ever in memory. */
export async function loadFile(file: File): Promise<LoadedTable> {
  async function* blocks(): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < file.size; start += BLOCK) {
      yield new Uint8Array(await file.slice(start, start + BLOCK).arrayBuffer());
    }
  }
  const source: TableSource = () => readCsv(blocks());
  return { name: file.name, source, header: await readHeader(source), showsTimes: [] };
}

/** Quoted text, escaped letters, colours and locales say nothing of the number. */
function isTimeFormat(format: string): boolean {
  return /[dhsy]|mm/i.test(format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
}
