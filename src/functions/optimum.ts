// The functions that give one value per scenario.
import type { Value } from "../format/value.ts";
import { ARGUMENTS } from "../input/arguments.ts";
import { requireStable } from "../input/paper-inputs.ts";
import type { PaperInputs } from "../model/inputs.ts";
import { compare } from "../model/paper/comparison.ts";
import { solve } from "../model/paper/optimum.ts";
import { lowestPromise } from "../model/queue/waits.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../report/plan/results.ts";
import { explain } from "../report/pricing/explain.ts";
import { GAIN } from "../report/pricing/gain.ts";
import { promiseForRevenueValue } from "../report/pricing/tables.ts";
import { broadcasting } from "./broadcast.ts";
import type { Calculation, Declaration } from "./declaration.ts";

const { lp, mu, a, b, c, Sp, policy, scv, servers, revenue } = ARGUMENTS;

export const SCENARIO_PARAMETERS = [lp, mu, a, b, c, Sp, policy, scv, servers] as const;
export const SCENARIO_EXAMPLE = '8,10,100,0.2,0.1,0.45,"PR"';

function perScenario(result: (inputs: PaperInputs) => Value): Calculation {
  return broadcasting(SCENARIO_PARAMETERS, (lp, mu, a, b, c, Sp, policy, scv, servers) =>
    result(requireStable({ lp, mu, a, b, c, Sp, policy, scv, servers })),
  );
}

export const OPTIMUM_FUNCTIONS: readonly Declaration[] = [
  ...PAPER_RESULT_NAMES.map((name) => RESULTS[name].paper).map(({ id, description, of }) => ({
    id,
    description,
    example: SCENARIO_EXAMPLE,
    ...perScenario((inputs) => of(solve(inputs))),
  })),
  {
    id: "EXPLAIN",
    description: "The best decision in plain words, or why there is none, or what is wrong with the inputs.",
    details: "Always text. Use it beside a #VALUE! or #N/A whose message Excel does not show.",
    example: SCENARIO_EXAMPLE,
    ...perScenario((inputs) => explain(inputs, solve(inputs))),
    errorsAsText: true,
  },
  {
    id: "GAIN",
    description:
      "How much more revenue pre-emption (PR) earns than no pre-emption (NP), as a fraction of NP's.",
    details: "Exactly 0 where the two are equal in theory, and #N/A where NP earns nothing.",
    example: "8,10,100,0.2,0.1,0.45",
    ...broadcasting([lp, mu, a, b, c, Sp, servers], (lp, mu, a, b, c, Sp, servers) =>
      GAIN.of(compare(requireStable({ lp, mu, a, b, c, Sp, scv: 1, servers }))),
    ),
  },
  {
    id: "MIN_SP",
    description:
      "The lowest mean wait that can be promised: what current customers wait with nobody else in the queue.",
    example: "8,10",
    ...broadcasting([lp, mu, scv, servers], (lp, mu, scv, servers) =>
      lowestPromise(requireStable({ lp, mu, scv, servers })),
    ),
  },
  {
    id: "SP_FOR_REVENUE",
    description: "The tightest promise Sp that earns a given revenue. Use it in place of Goal Seek.",
    details: "#N/A, naming the ceiling, if no promise earns that much.",
    example: '8,10,100,0.2,0.1,492.75,"NP"',
    ...broadcasting(
      [lp, mu, a, b, c, revenue, policy, scv, servers],
      (lp, mu, a, b, c, revenue, policy, scv, servers) =>
        promiseForRevenueValue(requireStable({ lp, mu, a, b, c, policy, scv, servers }), revenue),
    ),
  },
];
