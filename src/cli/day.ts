// qp plan --log
import { basename } from "node:path";
import type { Traffic } from "../data/fitting/traffic.ts";
import { daySteps, isQuoted } from "../assessment/day/day.ts";
import type { QuoteChoices } from "../assessment/day/quote.ts";
import { analyseTraffic, type DataChoices } from "../data/findings/table-fit.ts";
import { InputError } from "../input/input-error.ts";
import { GRAIN, readInterval, readPaidHours, readRoster } from "../input/plan/day.ts";
import { aboutProspect, requireQuote } from "../report/day/quote.ts";
import { dayResults } from "../report/day/results.ts";
import { daySheets } from "../sheets/day/sheet.ts";
import { dayAsText, quoteAsText } from "./day-output.ts";
import { asJson } from "./json.ts";
import { dayTermsIn, readLogged } from "./logged-inputs.ts";
import { withProgress } from "./progress.ts";
import { saveWorkbook } from "./save-workbook.ts";
import { withTable } from "./table-file.ts";

export interface DayFlags extends DataChoices {
  readonly log?: string;
  readonly lp?: string;
  readonly interval?: string;
  readonly roster?: string;
  readonly servers?: string;
  readonly volume?: string;
  readonly newLog?: string;
  readonly paidHours?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

export const UNUSED_RATE = "--lp is not used: each interval's arrivals come from the log.";

export async function readDayChoices(flags: DayFlags): Promise<QuoteChoices> {
  return {
    interval: readInterval(flags.interval, "--interval"),
    roster: readRoster(flags.roster, "--roster"),
    keepsServers: flags.servers !== undefined,
    paidHours: readPaidHours(flags.paidHours, "--paid-hours"),
    prospect: await readProspect(flags),
  };
}

export async function runDay(path: string, flags: DayFlags): Promise<void> {
  const { out, force } = flags;
  const choices = await readDayChoices(flags);
  const withoutRate = { ...flags, lp: undefined };
  const { inputs, traffic, reading } = await readLogged(path, withoutRate, GRAIN, dayTermsIn);
  const priced = withProgress("Pricing the day", daySteps(inputs, traffic, choices));
  const day = isQuoted(priced) ? requireQuote(priced) : priced;
  const notes = [...reading, ...(flags.lp === undefined ? [] : [UNUSED_RATE])];
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  if (out !== undefined) {
    const source = `The log is ${path === "-" ? "piped in" : basename(path)}.`;
    await saveWorkbook(out, daySheets(day, "file", [source, ...notes]), force);
  }
  if (flags.json) console.log(asJson(dayResults(day, notes)));
  else console.log(isQuoted(day) ? quoteAsText(day, notes) : dayAsText(day, notes));
  if (out !== undefined) console.error(`Wrote ${out}.`);
}

/** The flags for columns and hours are about --log. Only those for how dates and numbers are written hold for both. */
async function readProspect({
  newLog,
  volume,
  dateOrder,
  decimalMark,
}: DayFlags): Promise<Traffic | undefined> {
  if (newLog === undefined) return undefined;
  if (volume === undefined)
    throw new InputError(
      "volume",
      "--new-log gives only the shape of a quote's volume, so it needs --volume.",
    );
  const read = await withTable(newLog, undefined, (source) =>
    analyseTraffic(source, { dateOrder, decimalMark }, GRAIN),
  ).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError("newLog", aboutProspect(error)) : error;
  });
  return read.traffic;
}
