// qp plan --log
import { basename } from "node:path";
import { notAllowed } from "../input/input-error.ts";
import { GRAIN, readInterval, readRoster } from "../input/plan/day.ts";
import { daySteps } from "../report/day/day.ts";
import { dayResults } from "../report/day/results.ts";
import type { DataChoices } from "../report/fitting/data.ts";
import { daySheet } from "../sheets/day/sheet.ts";
import { readLogged } from "./check-log.ts";
import { withProgress } from "./check-run.ts";
import { dayAsText } from "./day-output.ts";
import { asJson } from "./json.ts";
import { saveFile } from "./save-file.ts";
import { flaggedTerms } from "./term-flags.ts";

export interface DayFlags extends DataChoices {
  readonly log?: string;
  readonly lp?: string;
  readonly interval?: string;
  readonly roster?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

const UNUSED_RATE = "--lp is not used: each interval's arrivals come from the log.";

export async function runDay(path: string, flags: DayFlags): Promise<void> {
  const { out, force = false } = flags;
  if (out !== undefined && !/\.xlsx$/i.test(out))
    throw notAllowed("--out", "a file name that ends in .xlsx", out);
  const choices = {
    interval: readInterval(flags.interval, "--interval"),
    roster: readRoster(flags.roster, "--roster"),
  };
  // Any rate will do, since each interval has its own.
  const { contract, traffic, reading } = await readLogged(
    path,
    flaggedTerms({ ...flags, lp: 1 }),
    flags,
    GRAIN,
  );
  const day = withProgress(daySteps(contract, traffic, choices), "Pricing the day");
  const notes = [...reading, ...(flags.lp === undefined ? [] : [UNUSED_RATE])];
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  if (out !== undefined) {
    const { writeWorkbook } = await import("../xlsx/write-workbook.ts");
    const sheet = daySheet(day, "file", [
      `The log is ${path === "-" ? "piped in" : basename(path)}.`,
      ...notes,
    ]);
    await saveFile(out, await writeWorkbook([sheet]), force);
  }
  console.log(flags.json ? asJson(dayResults(day, notes)) : dayAsText(day, notes));
  if (out !== undefined) console.error(`Wrote ${out}.`);
}
