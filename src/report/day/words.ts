// A priced day in sentences, for the sheet, the pane and the command.
import {
  advisedPrices,
  type DayReplay,
  type PricedDay,
  type PricedProfile,
} from "../../assessment/day/day.ts";
import {
  lackingIn,
  type PricedInterval,
  secondIn,
  type TypicalDays,
} from "../../assessment/day/intervals.ts";
import { ENOUGH_ARRIVALS, SERVICES_TO_SETTLE } from "../../assessment/day/profiles.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import { formatMoneyInFull, formatNumber, formatPercent } from "../../format/numbers.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import { sentences } from "../../input/phrase.ts";
import { type Period, WEEKDAYS } from "../../input/time/opening-hours.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { isOutsideModel } from "../../model/inputs.ts";
import { isQuote, newMu, type PlanInputs } from "../../model/plan/inputs.ts";
import { offerOf } from "../../model/plan/outcome.ts";
import { isRuleOverruled } from "../../model/plan/rules.ts";
import { exceeds, isNear } from "../../model/tolerance.ts";
import { sum } from "../../statistics/moments.ts";
import { approximations, type Wording } from "../plan/accuracy.ts";
import { unusedTerms } from "../plan/decision.ts";
import { countOfServers, displayTerm } from "../plan/inputs.ts";
import { RESULTS } from "../plan/results.ts";
import { describeRule } from "../pricing/operating-rule.ts";
import { conclude, outcomeOf } from "../simulation/check/conclusion.ts";
import { describeMethod, remarksOn } from "../simulation/check/remarks.ts";
import { describeRemedy } from "../simulation/check/remedy.ts";
import { dayTotal, isFailing, isTight } from "./columns.ts";

/** "08:30", and "24:00" for the end of the day. */
export function clockTime(seconds: number): string {
  const minutes = Math.round(seconds / SECONDS.min);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

export function nameOfPeriod({ from, to }: Period): string {
  return `${clockTime(from)}–${clockTime(to)}`;
}

export function describeProfit({ inputs: { units } }: PricedDay, profile: PricedProfile): string {
  const prices = advisedPrices(profile.intervals);
  if (prices.length === 0) return "Nothing can be sold at any time of the day.";
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)].map((price) =>
    formatAmount(price, units, formatMoneyInFull),
  );
  const range = lowest === highest ? `a price of ${lowest}` : `prices from ${lowest} to ${highest}`;
  const added = sum(
    profile.intervals.map((one) => (offerOf(one.plan)?.addedServers ?? 0) * (one.to - one.from)),
  );
  const wages = added > 0 ? `, after paying for ${formatNumber(added / SECONDS.h)} added server-hours` : "";
  return `${formatAmount(dayTotal("profit", profile), units)} of profit a day${wages}, from ${formatNumber(dayTotal("rate", profile))} new customers at ${range}.`;
}

/** A search finds the top to within this. */
const SAME_PROFIT = 1e-7;

/** What the best flat price gives up over a day. */
export function flatLoss(profile: PricedProfile): number | undefined {
  const [best, flat] = [dayTotal("profit", profile), profile.flat?.profit];
  return flat === undefined ? undefined : isNear(best, flat, SAME_PROFIT) ? 0 : best - flat;
}

export function describeFlat({ inputs: { units } }: PricedDay, profile: PricedProfile): string | undefined {
  const loss = flatLoss(profile);
  if (!profile.flat || loss === undefined) return undefined;
  const cost =
    loss === 0
      ? "nothing"
      : `${formatAmount(loss, units)} a day, ${formatPercent(loss / dayTotal("profit", profile))}`;
  const price = formatAmount(profile.flat.price, units, formatMoneyInFull);
  return `The best flat price, ${price} all day, gives up ${cost}. It still needs a limit on new customers in each interval.`;
}

export function describeFailing({ inputs }: PricedDay, { intervals }: PricedProfile): string | undefined {
  const lacking = needsOf(intervals.filter((interval) => lackingIn(interval) > 0));
  const short = needsOf(intervals.filter((interval) => isFailing(interval) && !isTight(interval)));
  const tight = needsOf(intervals.filter(isTight));
  const sentences = [
    lacking &&
      `Current customers alone need more servers than you have: ${lacking}. The figures assume those, and do not charge them to the new customers.`,
    short && `Even with nothing sold, the promise cannot be kept at all times: ${short}.`,
    tight &&
      `Nothing is sold where the promise is kept, but not with your ${formatPercent(inputs.margin)} margin: ${tight}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** Neighbours that need as many servers are named together. */
export function needsOf(intervals: readonly PricedInterval[]): string {
  const runs: (Period & { need: string })[] = [];
  for (const { from, to, inputs } of intervals) {
    const fewest = RESULTS.fewestServers.of(inputs);
    const need = `needs ${typeof fewest === "number" ? countOfServers(fewest) : `a looser promise or over ${countOfServers(LIMITS.servers)}`}`;
    const last = runs.at(-1);
    if (last?.to === from && last.need === need) runs[runs.length - 1] = { ...last, to };
    else runs.push({ from, to, need });
  }
  return runs.map((run) => `${nameOfPeriod(run)} ${run.need}`).join(", ");
}

export function isBroken({ check }: DayReplay): boolean {
  return typeof check !== "string" && check.trial.verdict === "broken";
}

/** The verdict first, then what would mend a promise that is not kept. */
export function describeReplay(day: TypicalDays & DayReplay): string {
  const { check } = day;
  if (typeof check === "string") return `The schedule was not replayed. ${check}`;
  const { title, detail } = conclude(check);
  const remedy = check.remedy && describeRemedy(check, check.remedy);
  return [`${title}.`, detail, remedy, describeCurrentFirst(day)].filter(Boolean).join(" ");
}

export function describeCurrentFirst({
  inputs,
  check,
  currentFirst,
}: TypicalDays & DayReplay): string | undefined {
  if (!currentFirst || typeof check === "string") return undefined;
  const cost = formatPercent(Math.max(0, 1 - currentFirst.profit / check.operation.profit));
  return `The priority rule “current first” also keeps it on this log, with ${outcomeOf(inputs, currentFirst.trial)}, and costs ${cost} of the profit.`;
}

const HOW_TO_FOLLOW =
  "In each interval, charge the price, quote the wait, and admit no more new customers than shown, spread over it. Counts and profit are for the interval. " +
  "Under “New first” they go ahead of current customers, where the promise has room for that. " +
  "With a number β, serve whoever has waited longest after multiplying a new customer's wait by it. " +
  "With pre-emption, rank those in service too, by time since arrival, and interrupt whoever is outranked.";

export function howToFollow({ inputs }: TypicalDays): string {
  return sentences(
    HOW_TO_FOLLOW,
    inputs.serverCost !== undefined &&
      "The servers to add come on top of yours, or of the servers needed if those are more.",
    describeReserve(inputs),
  );
}

export function describeReserve({ policy, reserve }: PlanInputs): string {
  return reserve > 0 ? describeRule({ policy, reserve, beta: 0 }) : "";
}

export function replayNotes({ check }: DayReplay): string[] {
  return typeof check === "string" ? [] : [...remarksOn(check), describeMethod(check)];
}

export const LONG_SERVICES =
  "Services are long beside the intervals, so none is the steady queue that its price assumes. Go by the replay.";

/** The longest handling time, in the plan's unit, that needs no warning. */
export function longestSteadyService({ inputs, interval }: TypicalDays): number {
  return (interval * secondIn(inputs.units)) / SERVICES_TO_SETTLE;
}

export function hasLongServices(day: TypicalDays): boolean {
  const intervals = day.profiles.flatMap((profile) => profile.intervals);
  return intervals.some(({ inputs }) =>
    exceeds(1 / Math.min(inputs.mu, newMu(inputs)), longestSteadyService(day)),
  );
}

export function warningsOf(day: TypicalDays): string[] {
  return [...(hasLongServices(day) ? [LONG_SERVICES] : []), ...describeAccuracy(day)];
}

/** What in the plans is an estimate. */
export function describeAccuracy({ inputs, profiles }: TypicalDays, wording?: Wording): string[] {
  const intervals = profiles.flatMap((profile) => profile.intervals);
  const cause = isOutsideModel(inputs) ? "at this service variability" : "between unlike handling times";
  const isOverruled = isOutsideModel(inputs) || intervals.some((one) => isRuleOverruled(one.inputs));
  const rule = isOverruled
    ? [`Pre-emption ${cause} has formulas only for serving current customers first, so every interval does.`]
    : [];
  return [
    ...rule,
    ...unusedTerms(inputs),
    ...new Set(intervals.flatMap((one) => approximations(one.inputs, one.plan, wording))),
  ];
}

/** Where the figures of the intervals came from. */
export function describeDefaults({ inputs, profiles, interval, source }: TypicalDays): string[] {
  const { a, units } = inputs;
  const { clock, typicalCount, hasEmpty } = source;
  const length = formatTime(interval / SECONDS.min, { per: "min" });
  const error = formatPercent(2 / Math.sqrt(typicalCount), 2);
  return [
    `Arrivals are the log's mean count in each interval of up to ${length}, and closed periods are left out.`,
    clock === "numbers" && "The log has no clock, so times count from its 0.",
    typicalCount > 0 &&
      typicalCount < ENOUGH_ARRIVALS &&
      `A typical interval has only ${grouped(Math.round(typicalCount))} arrivals in the log, so its rate may be off by ${error}.`,
    hasEmpty && "An interval in which nobody came is given half an arrival over the whole log.",
    profiles.some(({ intervals }) => intervals.some((one) => one.inputs.mu !== inputs.mu)) &&
      "Handling times rise and fall about their mean as the log's do.",
    source.staffing === undefined && describeRoster({ inputs, source }),
    !isQuote(inputs) &&
      `Potential demand starts at ${displayTerm("a", a, units)} at all hours, and new customers do not move to a cheaper hour.`,
  ].filter((sentence) => sentence !== false);
}

function describeRoster({ inputs, source }: Pick<TypicalDays, "inputs" | "source">): string {
  const servers = countOfServers(inputs.servers);
  if (source.staffing === "taken")
    return `Servers follow ${source.hasRoster ? "your roster, and at other times " : ""}the report's staffing column, as a rounded mean for each interval.`;
  const own = source.hasRoster
    ? `Servers follow your roster, with ${servers} at other times.`
    : `Without a roster, every interval has your ${servers}.`;
  return sentences(
    own,
    source.staffing && "The report's staffing column is not used, since you stated the servers.",
  );
}

/** What was taken from the log in place of a term, or was not although it could have been. It changes every figure. */
export function describeTaken({ inputs, source }: TypicalDays): string {
  const { patience, units } = inputs;
  const taken = typeof patience === "number" && source.patience === "taken";
  return sentences(
    source.staffing && describeRoster({ inputs, source }),
    taken &&
      `Customers give up after ${formatTime(patience, units, (time) => formatNumber(time, 3))} on average, as those in the log did. State a patience, or “never”, to overrule that.`,
    source.patience === "unpriceable" &&
      `Customers in the log give up, but that has no formula ${inputs.policy === "PR" ? "under pre-emption" : "with this priority ratio"}, so these plans assume that nobody does.`,
  );
}

/** "Monday to Friday", "Tuesday and Thursday" or "Every day" */
export function nameOfDays(weekdays: readonly number[] | undefined): string {
  if (!weekdays || weekdays.length === WEEKDAYS.length) return "Every day";
  const runs: number[][] = [];
  for (const day of weekdays) {
    if (runs.at(-1)?.at(-1) === day - 1) runs.at(-1)?.push(day);
    else runs.push([day]);
  }
  const names = runs.flatMap((run) => {
    const days = run.map((day) => WEEKDAYS[day] as string);
    return days.length > 2 ? [`${days[0]} to ${days.at(-1)}`] : days;
  });
  return [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
}
