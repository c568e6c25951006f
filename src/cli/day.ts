// qp plan --log
import { basename } from "node:path";
import type { DataChoices } from "../data/findings/table-fit.ts";
import { GRAIN, readInterval, readRoster } from "../input/plan/day.ts";
import { daySteps } from "../assessment/day/day.ts";
import { dayResults } from "../report/day/results.ts";
import { daySheet } from "../sheets/day/sheet.ts";
import { dayAsText } from "./day-output.ts";
import { asJson } from "./json.ts";
import { readLogged } from "./logged-inputs.ts";
import { withProgress } from "./progress.ts";
import { saveWorkbook } from "./save-workbook.ts";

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
  const { out, force } = flags;
  const choices = {
    interval: readInterval(flags.interval, "--interval"),
    roster: readRoster(flags.roster, "--roster"),
  };
  const withoutRate = { ...flags, lp: undefined };
  const { inputs, traffic, reading } = await readLogged(path, withoutRate, GRAIN);
  const day = withProgress("Pricing the day", daySteps(inputs, traffic, choices));
  const notes = [...reading, ...(flags.lp === undefined ? [] : [UNUSED_RATE])];
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  if (out !== undefined) {
    const source = `The log is ${path === "-" ? "piped in" : basename(path)}.`;
    await saveWorkbook(out, [daySheet(day, "file", [source, ...notes])], force);
  }
  console.log(flags.json ? asJson(dayResults(day, notes)) : dayAsText(day, notes));
  if (out !== undefined) console.error(`Wrote ${out}.`);
}
