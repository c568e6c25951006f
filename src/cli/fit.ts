import type { Command } from "commander";
import { InputError, notAllowed } from "../input/input-error.ts";
import { type LogOptions, readLogOptions, renameOptions } from "../input/data/log-options.ts";
import type { Log } from "../input/data/log-reader.ts";
import type { Raw } from "../input/scenario.ts";
import { findColumn, readHeader, type TableSource } from "../input/data/table-header.ts";
import { readTableLog } from "../input/data/table-log.ts";
import { analyseLog, describeQueue } from "../report/fitting/queue.ts";
import { fitAsJson, fitAsText, progressLine } from "./fit-output.ts";

interface FitOptions extends Raw<LogOptions> {
  readonly arrivals: string;
  readonly services?: string;
  readonly class?: string;
  readonly json?: boolean;
}

const FLAGS = {
  arrivalUnit: "--arrival-unit",
  serviceUnit: "--service-unit",
  dateOrder: "--date-order",
  decimalMark: "--decimal-mark",
};

export function addFitCommand(program: Command): void {
  program
    .command("fit")
    .description("estimate lp, mu and scv from a log, and check whether the model fits")
    .argument("<log.csv>", "The log, of any size, or - for standard input.")
    .requiredOption("--arrivals <column>", "The column of arrival times, by its name or its number.")
    .option("--services <column>", "The column of service times.")
    .option("--class <column=value>", "Read only the rows that have this value in this column.")
    .option(`${FLAGS.arrivalUnit} <unit>`, "The unit of arrivals that are numbers: s, min, h or day.")
    .option(`${FLAGS.serviceUnit} <unit>`, "The unit of services that are numbers.")
    .option("--per <unit>", "The time unit of the rates. By default that of the numbers, or else h.")
    .option(`${FLAGS.dateOrder} <order>`, "dmy or mdy, for dates such as 03/04/2024.")
    .option(`${FLAGS.decimalMark} <mark>`, "point or comma, for numbers such as 1,234.")
    .option("--json", "Print JSON instead of a table.")
    .action(runFit);
}

async function runFit(path: string, options: FitOptions): Promise<void> {
  const progress = progressLine(process.stderr);
  const { withCsvFile } = await import("./fit-file.ts");
  try {
    const log = await withCsvFile(path, progress.show, (source) => readChosen(source, options));
    const fit = describeQueue(analyseLog(log));
    progress.clear();
    console.log(renameOptions((options.json ? fitAsJson : fitAsText)(fit), FLAGS));
  } catch (error) {
    progress.clear();
    throw error instanceof InputError
      ? new InputError(error.argument, renameOptions(error.message, FLAGS))
      : error;
  }
}

async function readChosen(source: TableSource, options: FitOptions): Promise<Log> {
  const logOptions = readLogOptions(options);
  const [, classColumn, value = ""] = /^([^=]+)=(.*)$/s.exec(options.class ?? "") ?? [];
  if (options.class !== undefined && !classColumn) throw notAllowed("--class", "COLUMN=VALUE", options.class);
  const { arrivals, services } = options;
  const header = await readHeader(
    source,
    [arrivals, services, classColumn].filter((name) => name !== undefined),
  );
  const columns = {
    arrivals: findColumn("arrivals", arrivals, header),
    services: services === undefined ? undefined : findColumn("services", services, header),
    filter: classColumn ? { column: findColumn("class", classColumn, header), value } : undefined,
  };
  return readTableLog(source, header, columns, logOptions);
}
