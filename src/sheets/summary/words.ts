// What the Summary says, for a reader who knows the business and not the model.
import { UNIT_NAMES } from "../../input/data/time-units.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { termsInUse } from "../../model/plan/contract.ts";
import { formatNumber, formatPercent } from "../../report/format.ts";
import { formatAmount, formatRate, formatTime, perTime, readableUnit } from "../../report/plan/amounts.ts";
import { countOfServers, describePromise, displayTerm } from "../../report/plan/inputs.ts";

const PLAIN_WORDS: readonly (readonly [RegExp, string])[] = [
  [/by β = /g, "by "],
  [/at this β/g, "under this rule"],
  [/β/g, "the rule's multiplier"],
  [/scv below 1/g, "steady handling times"],
  [/scv above 1/g, "very uneven handling times"],
  [
    /service that is not exponential has formulas only with current first/g,
    "handling times like these can be priced only with current customers first",
  ],
];

/** A sentence of the reports without their symbols. */
export function plainly(sentence: string): string {
  return PLAIN_WORDS.reduce((text, [symbol, words]) => text.replace(symbol, words), sentence);
}

/** A heading and a sentence for each. */
export function assumptions(contract: StatedContract): [string, string][] {
  const { lp, mu, servers, scv, units } = contract;
  const spread = scv === 1 ? "" : `, give or take ${formatTime(Math.sqrt(scv) / mu, units)}`;
  const handling = `${formatTime(1 / mu, units)} ${scv === 0 ? "every time" : `on average${spread}`}`;
  const terms = termsInUse(contract)
    .filter((name) => name !== "level" && name !== "curve")
    .map((name) => {
      const value = contract[name];
      return `${TERMS[name].label}: ${typeof value === "number" ? displayTerm(name, value, units) : value}.`;
    });
  return [
    [
      "Current customers",
      `${displayTerm("lp", lp, units)}, arriving at random, and promised ${describePromise(contract)}.`,
    ],
    ["Capacity", `${countOfServers(servers)}. A customer takes ${handling}.`],
    ["New customers", describeDemand(contract)],
    [
      "Terms",
      [...terms, ...(contract.cost === 0 ? ["A new customer costs nothing to serve."] : [])].join(" "),
    ],
  ];
}

function describeDemand({ a, b, c, curve, mu, units }: StatedContract): string {
  const { unit, length } = readableUnit(1 / mu, units);
  const [wait, money] = [
    `each ${unit ? UNIT_NAMES[unit] : "time unit"} of wait`,
    units.currency ? formatAmount(1, units, String) : "1.00",
  ];
  const fall = (exponent: number): string => formatPercent(-Math.expm1(-exponent));
  const most = `${formatRate(a, units)} would come ${curve === "power" ? `at a price of ${money}` : "for free"} with no wait.`;
  if (curve === "linear") {
    return `${most} Each ${money} on the price loses ${formatNumber(b)} ${perTime(units)}, and ${wait} loses ${formatNumber(c * length)}.`;
  }
  const price =
    curve === "power"
      ? `Each 1% on the price loses ${fall(b * Math.log(1.01))}`
      : `Each ${money} on the price loses ${fall(b)}`;
  return `${most} ${price} of them, and ${wait} loses ${fall(c * length)}.`;
}
