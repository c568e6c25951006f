// qp check --log
import { daySteps, isQuoted } from "../assessment/day/day.ts";
import { meanStaffing } from "../assessment/day/logged-queue.ts";
import { InputError } from "../input/input-error.ts";
import { GRAIN } from "../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { isQuote } from "../model/plan/inputs.ts";
import {
  describeAddedStaff,
  describeFloor,
  describeLacking,
  describeSpread,
  quoteWarnings,
  requireQuote,
} from "../report/day/quote.ts";
import { describeDefaults, describeTaken } from "../report/day/words.ts";
import { type Check, checkSteps } from "../simulation/check/check.ts";
import type { CheckOptions } from "../simulation/check/options.ts";
import { historyOf } from "../simulation/replay/history.ts";
import { type DayFlags, readDayChoices, UNUSED_RATE } from "./day.ts";
import { dayTermsIn, readLogged } from "./logged-inputs.ts";
import { withProgress } from "./progress.ts";

/** A roster or a quote calls for the day's plan for each interval. Otherwise one plan runs at all hours. */
export async function checkLog(
  path: string,
  flags: DayFlags,
  optionsFor: (inputs: PlanInputsWithUnits) => CheckOptions,
): Promise<{ check: Check; reading: readonly string[] }> {
  const choices = await readDayChoices(flags);
  const { inputs, traffic, reading } = await readLogged(path, flags, GRAIN, (read, stated) =>
    read.per ? dayTermsIn(read, stated) : [],
  );
  const options = optionsFor(inputs);
  const isAsked = [choices.roster, choices.interval, choices.prospect].some(Boolean);
  const isImplied = isQuote(inputs) || (!choices.keepsServers && meanStaffing(traffic) !== undefined);
  if (!isAsked && !(isImplied && traffic.per))
    return { check: withProgress("Checking", checkSteps(inputs, options, historyOf(traffic))), reading };

  const day = withProgress("Checking", daySteps(inputs, traffic, choices, options));
  const quote = isQuoted(day) ? requireQuote(day) : undefined;
  if (typeof day.check === "string") throw new InputError("log", day.check);
  const played = quote
    ? [
        "This is the day's quote.",
        describeFloor(quote),
        describeAddedStaff(quote),
        describeLacking(quote),
        describeSpread(quote),
        ...quoteWarnings(quote),
      ]
    : ["Each interval has a plan of its own, which qp plan --log lists."];
  const unused = flags.lp === undefined ? [] : [UNUSED_RATE];
  return {
    check: day.check,
    reading: [...played, describeTaken(day), ...describeDefaults(day), ...reading, ...unused].filter(Boolean),
  };
}
