import { Unavailable } from "../format/value.ts";
import { isOutsideModel, type Policy } from "../model/inputs.ts";
import { classWaits, shareOneExponentialService, type WeightedClass } from "../model/queue/class-waits.ts";
import { PR_NEEDS_EXPONENTIAL } from "../report/reasons.ts";

const NEEDS_ONE_SERVICE = new Unavailable(
  "With several servers there is an exact formula only if every class has the same service rate and scv = 1.",
);

const NEEDS_STRICT_OR_EQUAL = new Unavailable(
  "With several pre-emptive servers there is an exact formula only for a class whose weight is 0 or ∞, or equals every other weight between those. NP takes any weights.",
);

/** The mean wait of each class, or why no formula gives it. */
export function classWaitValues(
  classes: readonly WeightedClass[],
  policy: Policy,
  servers: number,
): (number | Unavailable)[] {
  if (classes.some(({ scv }) => isOutsideModel({ policy, scv })))
    return classes.map(() => PR_NEEDS_EXPONENTIAL);
  const gap = shareOneExponentialService(classes) ? NEEDS_STRICT_OR_EQUAL : NEEDS_ONE_SERVICE;
  return classWaits(classes, policy, servers).map((wait) => wait ?? gap);
}
