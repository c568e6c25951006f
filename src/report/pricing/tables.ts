// The labelled tables of the paper's problem, as its functions spill them.
import { formatAtMost, formatMoneyAtMost } from "../../format/numbers.ts";
import { finiteOrSymbol, type Table, Unavailable, type Value } from "../../format/value.ts";
import { type ComparisonInputs, isOutsideModel, type PaperInputs } from "../../model/inputs.ts";
import { classify } from "../../model/paper/classification.ts";
import { compare } from "../../model/paper/comparison.ts";
import { frontierOf } from "../../model/paper/frontier.ts";
import type { ScheduledMarket } from "../../model/paper/margins.ts";
import { isSale } from "../../model/paper/optimum.ts";
import { type SaleAtPrice, quote, type Quote } from "../../model/paper/quote.ts";
import { regimeIntervals, REGIMES } from "../../model/paper/regimes.ts";
import { promiseForRevenue } from "../../model/paper/revenue-target.ts";
import { exceeds, INPUT_TOLERANCE, isNear } from "../../model/tolerance.ts";
import { betaValue, PAPER_RESULT_NAMES, RESULTS } from "../plan/results.ts";
import { approximationsIn, PR_NEEDS_EXPONENTIAL, whyNoSale } from "../reasons.ts";
import { explain, REGIME_MEANINGS } from "./explain.ts";
import { GAIN, LOWEST_PROMISE } from "./gain.ts";

/** A label and a value for each one-value result of a scenario. */
export function solveTable(inputs: PaperInputs): Table {
  const comparison = compare(inputs);
  const optimum = comparison[inputs.policy];
  return [
    ...PAPER_RESULT_NAMES.map((name) => [RESULTS[name].label, RESULTS[name].paper.of(optimum)]),
    ["Decision", explain(inputs, optimum)],
    [GAIN.label, GAIN.of(comparison)],
    [LOWEST_PROMISE.label, frontierOf(inputs).lowest],
  ];
}

const NOT_APPLICABLE = new Unavailable("The paper does not define this for these inputs.");
const ONE_SERVER_ONLY = new Unavailable("The paper classifies one server only.");

/** Both policies side by side, then the gain and the paper's classification in the second column. */
export function compareTable(inputs: ComparisonInputs): Table {
  const comparison = compare(inputs);
  const sideBySide = PAPER_RESULT_NAMES.map((name) => {
    const { label, paper } = RESULTS[name];
    const [withPreemption, without] = [paper.of(comparison.PR), paper.of(comparison.NP)];
    return [label, withPreemption, without, difference(withPreemption, without)];
  });
  const paper = inputs.servers === 1 ? classify(inputs) : {};
  const missing = inputs.servers === 1 ? NOT_APPLICABLE : ONE_SERVER_ONLY;
  const single = (label: string, value: Value = missing): Value[] => [label, value, "", ""];
  return [
    ["Result", "PR", "NP", "PR − NP"],
    ...sideBySide,
    single(GAIN.label, GAIN.of(comparison)),
    single("Paper: classification", paper.name),
    single("Paper: interval", paper.interval),
    single("Paper: Cl", paper.crossover),
    single("Paper: condition", paper.condition),
  ];
}

function difference(first: Value, second: Value): Value {
  if (first instanceof Unavailable) return first;
  if (second instanceof Unavailable) return second;
  if (typeof first === "string" || typeof second === "string") return "";
  return isNear(first, second) ? 0 : first - second;
}

const NEVER = new Unavailable("No promise leads to this regime.");

/** A header, then every regime with the promises that it covers, then a note if those are approximate. */
export function breakpointsTable(market: ScheduledMarket): Table {
  const hasModel = !isOutsideModel(market);
  const intervals = hasModel ? regimeIntervals(frontierOf(market)) : {};
  const missing = hasModel ? NEVER : PR_NEEDS_EXPONENTIAL;
  const rows = REGIMES.map((regime) => {
    const interval = intervals[regime];
    const bounds = interval ? [interval.from, finiteOrSymbol(interval.to)] : [missing, missing];
    return [regime, ...bounds, REGIME_MEANINGS[regime]];
  });
  // A row, since sheets keep cells of their own to the right of this table.
  const notes = hasModel ? approximationsIn(market).map((caveat) => ["Note", "", "", caveat]) : [];
  return [["Regime", "From Sp", "To Sp", "Meaning"], ...rows, ...notes];
}

const { rate, beta, secondaryWait, primaryWait, revenue, price: bestPrice } = RESULTS;

/** A label and a value for each consequence of charging `price`. */
export function quoteTable(inputs: PaperInputs, price: number): Table {
  const { outcome, optimum } = quote(inputs, price);
  const ifAdmitted = (read: (admission: SaleAtPrice) => Value): Value =>
    outcome.regime === "admitted" ? read(outcome) : whyNobody(outcome);
  const orZero = (read: (admission: SaleAtPrice) => number): Value =>
    outcome.regime === "admitted" || outcome.regime === "outside-model" ? ifAdmitted(read) : 0;
  const earned = outcome.regime === "admitted" ? outcome.revenue : 0;
  const givenUp =
    isSale(optimum) && exceeds(optimum.revenue, earned) ? optimum.revenue - earned : orZero(() => 0);
  const caveats = outcome.regime === "outside-model" ? [] : approximationsIn(inputs);
  return [
    [rate.label, orZero((admission) => admission.rate)],
    [beta.label, ifAdmitted((admission) => betaValue(admission.beta))],
    [secondaryWait.label, ifAdmitted(({ waits }) => waits.secondary)],
    [primaryWait.label, ifAdmitted(({ waits }) => waits.primary)],
    [revenue.label, orZero(() => earned)],
    ["Revenue given up", givenUp],
    ["Best price", bestPrice.paper.of(optimum)],
    ["Note", [note(outcome), ...caveats].join(" ")],
  ];
}

function whyNobody(outcome: Exclude<Quote["outcome"], SaleAtPrice>): Unavailable {
  if (outcome.regime !== "priced-out") return whyNoSale(outcome);
  return new Unavailable(
    `Nobody buys at this price. Demand ends at ${formatMoneyAtMost(outcome.highestPrice)}.`,
  );
}

function note(outcome: Quote["outcome"]): string {
  if (outcome.regime !== "admitted") return whyNobody(outcome).reason;
  return outcome.isRationed
    ? "More would come at this price than the promise leaves room for: turn the rest away."
    : "Everyone who wants the service at this price and wait is admitted.";
}

export function promiseForRevenueValue(market: ScheduledMarket, target: number): Value {
  if (isOutsideModel(market)) return PR_NEEDS_EXPONENTIAL;
  const answer = promiseForRevenue(market, target);
  if ("promise" in answer) return answer.promise;
  // Revenue may only approach its ceiling, and the figure named must be one that a promise earns.
  const isReached = "promise" in promiseForRevenue(market, answer.ceiling);
  const most = isReached ? answer.ceiling : answer.ceiling * (1 - INPUT_TOLERANCE);
  return new Unavailable(`No promise earns that much: the ceiling on revenue is ${formatAtMost(most, 7)}.`);
}
