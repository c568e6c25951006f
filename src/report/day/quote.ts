// A quote over the day in sentences and tables, for the sheets, the pane and the command.
import { adviceFor } from "../../assessment/advice.ts";
import { entriesOf, type Staffing, type WeekCosting } from "../../assessment/day/costing.ts";
import type { QuotedDay } from "../../assessment/day/day.ts";
import { lackingIn, type PricedInterval } from "../../assessment/day/intervals.ts";
import { isUnquotable, type QuotedProfile, weeklyProfit, weeklyVolume } from "../../assessment/day/quote.ts";
import { newCustomersWithin, serviceOf } from "../../assessment/service.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import {
  formatInFull,
  formatMoneyInFull,
  formatNumber,
  formatPercent,
  NOTHING,
} from "../../format/numbers.ts";
import { InputError } from "../../input/input-error.ts";
import { sentences } from "../../input/phrase.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { lengthOf, WEEKS } from "../../input/plan/units.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { hasPatience, newMu, patienceOf } from "../../model/plan/inputs.ts";
import type { Offer } from "../../model/plan/offer.ts";
import { type NoPlan, offerOf } from "../../model/plan/outcome.ts";
import { orderOf } from "../../model/plan/rules.ts";
import { isNear } from "../../model/tolerance.ts";
import { sum } from "../../statistics/moments.ts";
import { displayFloor, displayLost, displayWait } from "../plan/figures.ts";
import { describePromise, displayTerm } from "../plan/inputs.ts";
import { whyNoPlan } from "../plan/reasons.ts";
import {
  describeAccuracy,
  describeDefaults,
  describeReserve,
  hasLongServices,
  LONG_SERVICES,
  nameOfDays,
  nameOfPeriod,
  needsOf,
} from "./words.ts";

/** One whose promises can all be kept. */
export type CostedQuote = QuotedDay & { readonly costing: WeekCosting };

/** Refuses a promise that no staffing can keep, by its name and its interval. */
export function requireQuote(day: QuotedDay): CostedQuote {
  for (const { weekdays, intervals } of day.profiles) {
    const unkept = intervals.find(isUnquotable);
    if (!unkept) continue;
    const { reason } = whyNoPlan(unkept.inputs, unkept.plan as NoPlan);
    throw new InputError(
      "",
      `There is no quote. ${nameOfDays(weekdays)}, ${nameOfPeriod(unkept)}: ${reason}`,
    );
  }
  return day as CostedQuote;
}

/** An error in reading the prospect's file, for which no column can be chosen. */
export function aboutProspect({ message }: Error): string {
  return `The prospect's file cannot be read as it is. Give it plain headings, such as Date, Interval and Offered. ${message}`;
}

const count = (value: number): string => formatNumber(value, 3);

/** "9 000 a month" */
function monthly(inputs: PlanInputsWithUnits): string {
  return `${formatNumber(weeklyVolume(inputs) * WEEKS.month)} a month`;
}

/** "40 server-hours a day, or 7.14 full-time equivalents" */
function displayStaffing({ hoursPerDay, fte }: Staffing): string {
  return `${count(hoursPerDay)} server-hours a day, or ${formatNumber(fte, fte < 1 ? 1 : 3)} full-time equivalents`;
}

export function describeFloor({ inputs, costing: { floor } }: CostedQuote): string {
  if (floor === undefined)
    return `The ${monthly(inputs)} need more servers. Give the cost per server to get a floor price.`;
  return floor > 0
    ? `Charge at least ${displayFloor(floor, inputs.units)} for each new customer served: at that floor, ${monthly(inputs)} just cover what they cost.`
    : `The ${monthly(inputs)} fit in at no cost that you have stated, so any price makes a profit.`;
}

export function describeQuotedProfit(quote: CostedQuote): string {
  const { price = 0, units } = quote.inputs;
  const profit = weeklyProfit(quote);
  if (profit === undefined) return "";
  const [daily, yearly] = [1 / quote.open.daysPerWeek, WEEKS.year].map((times) =>
    formatAmount(Math.abs(profit) * times, units),
  );
  const charged = formatAmount(price, units, formatMoneyInFull);
  return profit < 0
    ? `Decline at your price: ${charged} loses ${daily} a day, or ${yearly} a year.`
    : `Your price of ${charged} makes a profit of ${daily} a day, or ${yearly} a year.`;
}

export function describeAddedStaff({ costing, paidHours }: CostedQuote): string {
  const { hoursPerDay, paidHoursPerDay, fte } = costing;
  return hoursPerDay === 0
    ? "The new customers need no added server."
    : `Add ${count(hoursPerDay)} server-hours a day, which takes ${count(paidHoursPerDay)} paid hours: ${count(fte)} full-time equivalents of ${formatNumber(paidHours)} paid hours a week.`;
}

/** With more stretches of the day than this, a sentence leaves them to the table. */
const MOST_NAMED = 4;

export function describeLacking({ lacking, profiles }: CostedQuote): string {
  if (lacking.hoursPerDay === 0) return "";
  const short = profiles.flatMap(({ intervals }) => intervals.filter((one) => lackingIn(one) > 0));
  const when = profiles.length === 1 && short.length <= MOST_NAMED ? `: ${needsOf(short)}` : "";
  return `Today's roster lacks ${displayStaffing(lacking)}, for current customers alone${when}. The quote assumes those, and does not charge them to the new customers.`;
}

export function describeTeamApart({ inputs: { units }, costing, ownTeam }: CostedQuote): string {
  if (!ownTeam) return "";
  const team = `A team of their own takes ${displayStaffing(ownTeam)}`;
  if (!ownTeam.floor || costing.floor === undefined) return `${team}.`;
  const yearly = (ownTeam.floor - costing.floor) * costing.served * WEEKS.year;
  const sharing =
    yearly > 0
      ? `saves ${formatAmount(yearly, units)} a year, or ${formatPercent(1 - costing.floor / ownTeam.floor, 2)}`
      : "saves nothing here";
  return `${team}, for a floor of ${displayFloor(ownTeam.floor, units)}. Sharing ${sharing}.`;
}

/** The answer, in the order in which it is read. */
export function describeQuote(quote: CostedQuote): string[] {
  const parts = [describeFloor, describeQuotedProfit, describeAddedStaff, describeLacking, describeTeamApart];
  return parts.map((describe) => describe(quote)).filter(Boolean);
}

/** A figure of each interval. It is missing where nobody new comes. */
export interface QuoteColumn {
  readonly heading: string;
  readonly kind: "customers" | "servers" | "share" | "time" | "rule";
  readonly of: (interval: PricedInterval) => number | undefined;
  readonly matters?: (inputs: PlanInputsWithUnits) => boolean;
  /** For a mean over the week: whose arrivals weigh it. */
  readonly about?: "arrivals" | "newArrivals";
}

const ofOffer =
  (read: (offer: Offer, interval: PricedInterval) => number | undefined): QuoteColumn["of"] =>
  (interval) => {
    const offer = offerOf(interval.plan);
    return offer && read(offer, interval);
  };

export const QUOTE_COLUMNS = {
  arrivals: { heading: "Current arrivals", kind: "customers", of: ({ arrivals }) => arrivals },
  newArrivals: {
    heading: "New arrivals",
    kind: "customers",
    of: ({ inputs, length }) => (inputs.volume ?? 0) * length,
  },
  servers: { heading: "Servers today", kind: "servers", of: ({ inputs }) => inputs.servers },
  lackingServers: { heading: "Lacking today", kind: "servers", of: lackingIn },
  addedServers: {
    heading: "Servers to add",
    kind: "servers",
    of: ({ plan }) => offerOf(plan)?.addedServers ?? 0,
  },
  beta: {
    heading: "Priority",
    kind: "rule",
    of: ofOffer((offer, { inputs }) => adviceFor(inputs, offer).beta),
  },
  primaryWithin: {
    heading: "Current in time",
    kind: "share",
    about: "arrivals",
    matters: ({ level }) => level !== undefined,
    of: ({ inputs, plan }) => serviceOf(inputs, plan).within,
  },
  primaryWait: {
    heading: "Current wait",
    kind: "time",
    about: "arrivals",
    matters: ({ level }) => level === undefined,
    of: ({ inputs, plan }) => serviceOf(inputs, plan).meanWait,
  },
  primaryAbandon: {
    heading: "Current give up",
    kind: "share",
    about: "arrivals",
    matters: (inputs) => patienceOf(inputs, "primary") < Infinity,
    of: ({ inputs, plan }) => serviceOf(inputs, plan).abandoned,
  },
  secondaryWithin: {
    heading: "New in time",
    kind: "share",
    about: "newArrivals",
    matters: ({ newLevel }) => newLevel !== undefined,
    of: ofOffer((offer, { inputs }) => newCustomersWithin(inputs, offer)),
  },
  secondaryWait: {
    heading: "New wait",
    kind: "time",
    about: "newArrivals",
    matters: ({ newLevel }) => newLevel === undefined,
    of: ofOffer(({ waits }) => waits.secondary),
  },
  secondaryAbandon: {
    heading: "New give up",
    kind: "share",
    about: "newArrivals",
    matters: hasPatience,
    of: ofOffer(({ abandoned }) => abandoned.secondary),
  },
} as const satisfies Record<string, QuoteColumn>;

export function quoteColumns({ inputs, lacking }: CostedQuote): QuoteColumn[] {
  return Object.values<QuoteColumn>(QUOTE_COLUMNS).filter((column) =>
    column === QUOTE_COLUMNS.lackingServers ? lacking.hoursPerDay > 0 : (column.matters?.(inputs) ?? true),
  );
}

const ORDER_WORDS = { "current first": "Current first", "in order": "In order", "new first": "New first" };

export function displayQuoted({ kind, of }: QuoteColumn, interval: PricedInterval): string {
  const value = of(interval);
  if (value === undefined) return NOTHING;
  if (kind === "time") return displayWait(value, interval.inputs);
  if (kind !== "rule") return kind === "share" ? displayLost(value) : count(value);
  const order = orderOf(value);
  return order ? ORDER_WORDS[order] : `β ${formatInFull(value)}`;
}

/** Each side's service over the week, by the formulas: a heading, then current customers today and with the quote. */
export function weekServiceTable({ inputs, profiles }: CostedQuote): string[][] {
  const entries = entriesOf(profiles);
  const today = entries.map((entry) => ({ ...entry, interval: asItIs(entry.interval) }));
  const mean = ({ of, about = "arrivals", kind }: QuoteColumn, among = entries): string => {
    const weights = among.map(({ days, interval }) => days * QUOTE_COLUMNS[about].of(interval));
    const total = sum(among.map(({ interval }, at) => (of(interval) ?? 0) * (weights[at] as number)));
    if (total === Infinity) return "without end";
    return kind === "time" ? displayWait(total / sum(weights), inputs) : displayLost(total / sum(weights));
  };
  const within = (time = 0): string => `within ${formatTime(time, inputs.units)}`;
  const labels = {
    primaryWithin: `Current customers served ${within(inputs.Sp)}`,
    primaryWait: "Current customers' mean wait",
    primaryAbandon: "Current customers who give up",
    secondaryWithin: `New customers served ${within(inputs.newSp)}`,
    secondaryWait: "New customers' mean wait",
    secondaryAbandon: "New customers who give up",
  };
  const rows = Object.entries(labels).flatMap(([name, label]) => {
    const column = QUOTE_COLUMNS[name as keyof typeof labels];
    if (!column.matters(inputs)) return [];
    return [[label, column.about === "arrivals" ? mean(column, today) : NOTHING, mean(column)]];
  });
  return [["Service over the week", "Today", "With the quote"], ...rows];
}

/** On today's roster, with nobody new. */
function asItIs(interval: PricedInterval): PricedInterval {
  const inputs = { ...interval.inputs, serverCost: undefined };
  return { ...interval, inputs, plan: { status: "no-admission", limit: "demand" } };
}

/** Which term costs what: a heading, and a row for each of the prospect's terms at a lower and a higher value. */
export function negotiationTable({ inputs, counterOffers }: CostedQuote): string[][] {
  const { units } = inputs;
  const rows = counterOffers.map(({ term, value, costing }) => [
    TERMS[term].label,
    term === "volume" ? monthly({ ...inputs, volume: value }) : displayTerm(term, value, units, formatNumber),
    costing ? count(costing.fte) : "Cannot keep",
    costing?.floor === undefined ? NOTHING : displayFloor(costing.floor, units),
  ]);
  return [["If this term", "were", "FTE to add", "Floor"], ...rows];
}

interface StaffSteps {
  readonly title: string;
  readonly description: string;
  readonly intervals: readonly PricedInterval[];
  /** The start and the end of each step. */
  readonly hours: readonly number[];
  readonly lines: readonly { kind: "today" | "added" | "all"; name: string; values: number[] }[];
}

/** Today's and the added staff as steps to chart, on the days to which the quote adds most. */
export function staffSteps({ profiles }: CostedQuote): StaffSteps {
  const added = QUOTE_COLUMNS.addedServers.of;
  const addedOn = ({ intervals }: QuotedProfile): number =>
    sum(intervals.map((one) => added(one) * one.length));
  const { weekdays, intervals } = profiles.reduce((most, next) =>
    addedOn(next) > addedOn(most) ? next : most,
  );
  // Nobody is on duty during a closure.
  const steps = intervals.flatMap((interval, at) => {
    const closed = intervals[at - 1]?.to ?? interval.from;
    const open = { from: interval.from, to: interval.to, interval };
    return closed < interval.from ? [{ from: closed, to: interval.from, interval: undefined }, open] : [open];
  });
  const values = (of: (interval: PricedInterval) => number): number[] =>
    steps.flatMap(({ interval }) => Array<number>(2).fill(interval ? of(interval) : 0));
  const lines = [
    { kind: "today", name: "Today", values: values((one) => one.inputs.servers) },
    { kind: "added", name: "To add", values: values(added) },
    { kind: "all", name: "In all", values: values((one) => one.baseServers + added(one)) },
  ] as const;
  return {
    title: `Servers on duty: ${nameOfDays(weekdays)}`,
    description: "The servers on duty in each interval, today, to add for the quote, and in all.",
    intervals,
    hours: steps.flatMap(({ from, to }) => [from / SECONDS.h, to / SECONDS.h]),
    lines,
  };
}

/** What was asked for and what it is costed at, in a sentence each. */
export function describeRequest({ inputs }: CostedQuote): string {
  const { newSp, newLevel, newMaxAbandon, maxWait, serverCost, shrinkage, units } = inputs;
  const demands = [
    newSp !== undefined && describePromise({ level: newLevel, Sp: newSp, units }),
    maxWait !== undefined && `a mean wait of at most ${formatTime(maxWait, units)}`,
    newMaxAbandon !== undefined && `at most ${formatPercent(newMaxAbandon)} giving up`,
  ].filter(Boolean);
  const hourly = (serverCost ?? 0) * Number(lengthOf("h", units));
  return sentences(
    `The quote is for ${monthly(inputs)}, of ${formatTime(1 / newMu(inputs), units)} each${demands.length > 0 ? `, with ${demands.join(" and ")}` : ""}.`,
    `Current customers keep ${describePromise(inputs)} in every interval.`,
    hourly > 0 &&
      `A server costs ${formatAmount(hourly, units)} a paid hour, with ${formatPercent(shrinkage)} shrinkage.`,
  );
}

/** Stated hours within this share of the log's are the same. */
const SAME_HOURS = 0.01;

const displayWeek = (hours = 0, days = 0): string =>
  `${count(hours)} hours a day on ${count(days)} days a week`;

/** What puts the quote itself in doubt. */
export function quoteWarnings(quote: CostedQuote): string[] {
  const { inputs, open, prospect } = quote;
  const { hoursPerDay = 0, daysPerWeek } = inputs.units;
  const agree = isNear(hoursPerDay, open.hoursPerDay, SAME_HOURS) && daysPerWeek === open.daysPerWeek;
  const outside = prospect?.outside ?? 0;
  return [
    !agree &&
      `You stated ${displayWeek(hoursPerDay, daysPerWeek)}, but the log is open ${displayWeek(open.hoursPerDay, open.daysPerWeek)}. Your hours make the volume ${monthly(inputs)}, and all of that is spread over the log's hours. The figures per day and per year are for the log's days.`,
    outside > SAME_HOURS / 10 &&
      `In the prospect's file ${formatPercent(outside, 2)} of the customers come while you are closed. The quote moves them into your open hours.`,
    hasLongServices(quote) && LONG_SERVICES,
  ].filter((sentence) => sentence !== false);
}

/** Where the volume of each interval came from. */
export function describeSpread({ open, prospect }: CostedQuote): string {
  const shape = prospect ? "the arrivals in the prospect's file" : "your current arrivals";
  return sentences(
    `The volume rises and falls with ${shape}, over the log's ${displayWeek(open.hoursPerDay, open.daysPerWeek)}.`,
    prospect?.gaveHandling && "The new customers' handling time is the mean in their file.",
  );
}

function howToStaff({ inputs }: CostedQuote): string {
  return sentences(
    "In each interval, add the servers shown and serve in its priority.",
    describeReserve(inputs) ||
      (inputs.rule === "best" &&
        "To run one priority all day, state it as the rule: the floor may then be higher."),
    "Hours are counted interval by interval, so whole shifts may take more.",
  );
}

export function quoteNotes(quote: CostedQuote): string[] {
  return [howToStaff(quote), ...describeAccuracy(quote, "plain"), ...describeDefaults(quote)];
}
