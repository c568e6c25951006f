// Layout 1 has the paper's eight inputs, and no policy, terms or units.
import { readContract, type StatedContract } from "../../input/plan/contract.ts";
import { type Raw, readSituation } from "../../input/scenario.ts";
import type { Situation } from "../../model/scenario.ts";

/** It ranked a scenario by PR, or by NP where PR had no model, so that is the policy. Throws an InputError. */
export function layout1Contract(raw: Raw<Situation>): StatedContract {
  const situation = readSituation(raw);
  return readContract({ ...situation, policy: situation.scv === 1 ? "PR" : "NP" });
}
