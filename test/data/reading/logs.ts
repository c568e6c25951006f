import { logOf, readLog as readInPasses } from "../../../src/data/reading/log.ts";
import { recognise } from "../../../src/data/reading/recognition/recognise.ts";
import { readHeader } from "../../../src/data/reading/table-header.ts";
import { readTableLog as readTable } from "../../../src/data/reading/table-log.ts";
import { complete } from "../../../src/pausable/pausable.ts";

/** Two columns of cells, read as one customer a row whatever they look like. */
export function readLog(arrivals, services, options) {
  return complete(readInPasses({ arrivals, services }, { shape: "customers", ...options }));
}

export async function readTableLog(source, choices) {
  const table = { source, header: await readHeader(source) };
  const { rows } = complete(await readTable(table, recognise(table, { shape: "customers", ...choices })));
  return complete(logOf(rows));
}
