// The combinations of terms that are refused, each with its reason and what to do instead.
import type { PlanInputs } from "../../model/plan/inputs.ts";
import { type Unpriceable, whyUnpriceable } from "../../model/plan/rules.ts";
import { InputError, refusal } from "../input-error.ts";
import { choice, mention, type Phrase, phrase } from "../phrase.ts";
import type { TermName } from "./terms.ts";

const [policy, rule, reserve] = [mention("policy"), mention("rule"), mention("reserve")];

const REFUSALS: Readonly<Record<Unpriceable, readonly [atFault: TermName, reason: Phrase]>> = {
  "pre-emption with patience": [
    "policy",
    phrase`Pre-emption has no formula when customers give up. Set ${policy} to ${choice("NP")}, or leave the patience out.`,
  ],
  "pre-emption with reserve": [
    "reserve",
    phrase`A reserve is for services that run to their end: with pre-emption, current customers can take a server anyway. Set ${policy} to ${choice("NP")}, or leave ${reserve} out.`,
  ],
  "reserve with another rule": [
    "reserve",
    phrase`A reserve puts current customers first, and has no formula under another rule. Set ${rule} to "current first", or leave ${reserve} out.`,
  ],
  "beta with patience": [
    "rule",
    phrase`A priority ratio between the three orders has no formula when customers give up. Set ${rule} to "best", "current first", "in order" or "new first".`,
  ],
  "pre-emption with another rule": [
    "rule",
    phrase`Unless all handling times are alike and exponential, pre-emption has a formula only with current customers first. Set ${rule} to "current first", or ${policy} to ${choice("NP")}.`,
  ],
};

/** Undefined if the inputs can be priced. */
export function refusalOf(inputs: PlanInputs): InputError | undefined {
  const cause = whyUnpriceable(inputs);
  return cause && new InputError(...REFUSALS[cause]);
}

export function requirePriceable(inputs: PlanInputs): void {
  if (inputs.newLevel !== undefined && inputs.newSp === undefined)
    throw refusal(
      "newLevel",
      phrase`needs a time to be within. Give ${mention("newSp")}, or write both as in 70/60, which is 70% within 60 s.`,
    );
  if (inputs.reserve >= inputs.servers)
    throw refusal(
      "reserve",
      phrase`must be below ${mention("servers")} (${inputs.servers}), but it is ${inputs.reserve}: no new customer could ever start.`,
    );
  const refused = refusalOf(inputs);
  if (refused) throw refused;
}
