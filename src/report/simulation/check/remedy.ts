// What to do about a promise that a check did not find kept, in words.
import { formatRate } from "../../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../../format/numbers.ts";
import { adviceFor } from "../../../assessment/advice.ts";
import type { PlanInputsWithUnits } from "../../../input/plan/inputs.ts";
import { isQuote } from "../../../model/plan/inputs.ts";
import { floorPrice } from "../../../model/plan/offer.ts";
import type { Check } from "../../../simulation/check/check.ts";
import { sells } from "../../../simulation/check/operation.ts";
import { type SaferTerms, isMended, type Mended, type Remedy } from "../../../simulation/check/remedy.ts";
import { displayFloor } from "../../plan/figures.ts";
import { countOfServers } from "../../plan/inputs.ts";
import { displayResult, RESULTS } from "../../plan/results.ts";
import { outcomeOf } from "./conclusion.ts";
import { knowsFloor } from "./money.ts";

/** "a safety margin of 1.5%" */
export function describeChange({ margin, maxUtilization, extraServers }: SaferTerms): string {
  const parts = [
    margin && `a safety margin of ${formatPercent(margin)}`,
    maxUtilization && `a highest utilization of ${formatPercent(maxUtilization)}`,
    extraServers && `${formatNumber(extraServers)} extra server${extraServers === 1 ? "" : "s"}`,
  ];
  return parts.filter(Boolean).join(" with ");
}

/** The rate of the mended plan, rounded as its answer will show it. Undefined for a schedule. */
export function safeRate(inputs: PlanInputsWithUnits, { change, operation }: Mended): number | undefined {
  return operation.offer && adviceFor({ ...inputs, ...change }, operation.offer).rate;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function describeRemedy(check: Check, remedy: Remedy): string {
  if (isMended(remedy)) return isQuote(check.inputs) ? mendedQuote(check, remedy) : mendedSale(check, remedy);
  const { inputs, operation } = check;
  const today = outcomeOf(inputs, remedy.today);
  switch (remedy.kind) {
    case "sell nothing":
      return `No plan that sells anything was found to keep it. Selling nothing gives ${today}. ${capitalised(describeChange(remedy.change))} stops all sales, and costs the whole profit of ${income(check, operation.profit)}.`;
    case "no margin":
      return isQuote(inputs)
        ? "No number of extra servers was found to keep it. Loosen the promise."
        : `A safety margin of 100%, the highest there is, still sells too much. Selling nothing gives ${today}, so cap the utilization, or sell only in the quiet hours.`;
    case "fails anyway": {
      const proof = sells(operation)
        ? `It fails even with nothing sold, which gives ${today}`
        : "It fails with nothing sold";
      return `${proof}. No margin can mend that: add servers, or loosen the promise.`;
    }
  }
}

function income({ inputs }: Check, amount: number): string {
  return displayResult(RESULTS.profit, amount, inputs.units);
}

function proofOf({ inputs }: Check, { trial }: Mended, claim: string): string {
  const outcome = outcomeOf(inputs, trial);
  return trial.verdict === "kept"
    ? `${claim}: other random numbers confirm ${outcome}`
    : `comes close, but other random numbers did not confirm it: they gave ${outcome}`;
}

function mendedSale(check: Check, remedy: Mended): string {
  const { operation, kind } = check;
  const least = remedy.change.maxUtilization === undefined ? "smallest" : "mildest change";
  const room = kind === "replay" && remedy.change.margin ? ", with room for a less lucky log" : "";
  const proof = proofOf(check, remedy, `is the ${least} that keeps the promise${room}`);
  const cost = operation.profit - remedy.operation.profit;
  const sentences = [
    `${capitalised(describeChange(remedy.change))} ${proof}.`,
    describeVolume(check, remedy),
    `It costs ${income(check, cost)}, ${formatPercent(cost / operation.profit)} of the profit.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function describeVolume({ inputs, operation: { offer } }: Check, remedy: Mended): string | undefined {
  const [rate, mended] = [safeRate(inputs, remedy), remedy.operation.offer];
  if (!offer || !mended || rate === undefined) return undefined;
  const [before, after] = [adviceFor(inputs, offer).rate, rate].map((one) => formatRate(one, inputs.units));
  const staff = mended.servers === offer.servers ? "" : `, on ${countOfServers(mended.servers)}`;
  const priority = mended.beta < offer.beta ? ", and gives them a lower priority" : "";
  return `The plan then admits new customers at ${after}${after === before ? "" : ` instead of ${before}`}${staff}${priority}.`;
}

function mendedQuote(check: Check, remedy: Mended): string {
  const { inputs } = check;
  const [offer, mended] = [check.operation.offer, remedy.operation.offer];
  const where = mended ? `, ${formatNumber(mended.servers)} in all,` : " in every interval";
  const proof = proofOf(check, remedy, "keeps the promise");
  const floors =
    offer && mended && knowsFloor(inputs, mended.addedServers)
      ? ` The floor price goes from ${displayFloor(floorPrice(offer), inputs.units)} to ${displayFloor(floorPrice(mended), inputs.units)}.`
      : "";
  return `A quote with ${describeChange(remedy.change)}${where} ${proof}.${floors}`;
}
