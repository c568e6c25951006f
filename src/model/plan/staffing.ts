// How many servers the current customers need.
import { MOST_SERVERS } from "../inputs.ts";
import { firstWhole } from "../root.ts";
import { INPUT_TOLERANCE } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { NOBODY_NEW, performanceOf } from "./performance.ts";
import { addSafetyMargin, slackToday } from "./promise.ts";
import { slackIn } from "./requirements.ts";

function isStaffedToday(inputs: PlanInputs): boolean {
  const isUnderCap =
    inputs.maxUtilization === undefined ||
    slackIn("maxUtilization", inputs, performanceOf(inputs, NOBODY_NEW)) >= -INPUT_TOLERANCE;
  return isUnderCap && slackToday(addSafetyMargin(inputs)) >= -INPUT_TOLERANCE;
}

/** Erlang C or A staffing: the fewest servers that keep the promise and the cap on utilization with nobody new. */
export function fewestServers(inputs: PlanInputs): number | undefined {
  const isEnough = (servers: number): boolean => isStaffedToday({ ...inputs, servers });
  return firstWhole(isEnough, 1, MOST_SERVERS, Math.ceil(inputs.lp / inputs.mu));
}

/**
 * The inputs on the servers that a plan starts from. Where servers can be added, those that the current customers
 * lack come first, and are not charged to the new ones.
 */
export function onBaseServers<Inputs extends PlanInputs>(inputs: Inputs): Inputs {
  if (inputs.serverCost === undefined || isStaffedToday(inputs)) return inputs;
  return { ...inputs, servers: fewestServers(inputs) ?? inputs.servers };
}

export function abandonedToday(base: PlanInputs): number {
  return performanceOf(base, NOBODY_NEW).primary.abandoned;
}
