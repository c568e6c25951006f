import { formatMoneyAtMost } from "../../format/numbers.ts";
import { type Table, Unavailable, type Value } from "../../format/value.ts";
import type { PaperInputs } from "../../model/inputs.ts";
import { isSale } from "../../model/paper/optimum.ts";
import { type Admission, quote, type Quote } from "../../model/paper/quote.ts";
import { exceeds } from "../../model/tolerance.ts";
import { betaValue, RESULTS } from "../plan/results.ts";
import { approximationsIn, whyNoSale } from "../reasons.ts";

const { rate, beta, secondaryWait, primaryWait, revenue, price: bestPrice } = RESULTS;

/** A label and a value for each consequence of charging `price`. */
export function quoteTable(inputs: PaperInputs, price: number): Table {
  const { outcome, optimum } = quote(inputs, price);
  const ifAdmitted = (read: (admission: Admission) => Value): Value =>
    outcome.regime === "admitted" ? read(outcome) : whyNobody(outcome);
  const orZero = (read: (admission: Admission) => number): Value =>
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

function whyNobody(outcome: Exclude<Quote["outcome"], Admission>): Unavailable {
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
