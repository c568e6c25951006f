// A check as plain data, for programs.
import type { Check } from "../../../simulation/check/check.ts";
import type { ReplayedCheck } from "../../../simulation/check/replayed.ts";
import type { Grouping } from "../../../simulation/replay/slices.ts";
import type { Breakdown, Figures } from "../../../simulation/replay/tally.ts";
import { Unavailable, type Value } from "../../../format/value.ts";
import { conclude, describeRemedy, plannedProfit } from "./conclusion.ts";
import { describeMethod, lossesOf, remarksOn } from "./remarks.ts";
import { groupLabel } from "./tables.ts";

const NONE = new Unavailable("This check has no such figure.");

const orNone = (value: number | undefined): Value => (Number.isFinite(value) ? (value as number) : NONE);

/** Every key is always there. Times and rates are in the plan's unit. `reading` says how the log was read. */
export function checkResults(check: Check, reading: readonly string[] = []): object {
  const { inputs, trial, remedy } = check;
  const losses = lossesOf(check);
  const profit = plannedProfit(check);
  const isReplay = check.kind === "replay";
  // Where no remedy is called for, the user's own safety margin stands.
  const mended = !remedy
    ? { margin: inputs.margin, profit }
    : "margin" in remedy
      ? { profit: 0, ...remedy }
      : undefined;
  return {
    verdict: trial.verdict,
    primaryWait: orNone(trial.wait.value),
    primaryWaitHalfWidth: orNone(trial.wait.halfWidth),
    primaryWithin: orNone(trial.within.value),
    primaryWithinHalfWidth: orNone(trial.within.halfWidth),
    secondaryWait: orNone(
      isReplay ? check.replay.newCustomers?.wait : check.simulation?.secondary?.meanWait.value,
    ),
    profit,
    remedy: remedy?.kind ?? NONE,
    margin: orNone(mended?.margin),
    marginCost: orNone(mended && profit - mended.profit),
    primaryGaveUp: orNone(losses?.primary),
    secondaryGaveUp: orNone(losses?.secondary),
    lostRevenue: orNone(losses?.revenue),
    conclusion: [conclude(check).detail, remedy && describeRemedy(check, remedy)].filter(Boolean).join(" "),
    notes: [...remarksOn(check), ...reading, describeMethod(check)].filter(Boolean),
    replay: isReplay ? replayResults(check) : NONE,
  };
}

function replayResults(check: ReplayedCheck): object {
  const { replay, today, logged } = check;
  const columns = (read: (column: Breakdown) => Figures | undefined): object => ({
    plan: read(replay),
    nothingSold: read(today),
    logged: (logged && read(logged)) ?? NONE,
  });
  const groups = (Object.keys(replay.by) as Grouping[]).map((by): [Grouping, object[]] => [
    by,
    [...(replay.by[by]?.keys() ?? [])].map((key) => ({
      label: groupLabel(check, by, key),
      ...columns((column) => column.by[by]?.get(key)),
    })),
  ]);
  return { runs: replay.runs, ...columns(({ overall }) => overall), by: Object.fromEntries(groups) };
}
