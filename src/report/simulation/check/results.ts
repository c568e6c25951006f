// A check as plain data, for programs.
import type { Check } from "../../../simulation/check/check.ts";
import type { ReplayedCheck } from "../../../simulation/check/replayed.ts";
import type { Grouping } from "../../../simulation/replay/slices.ts";
import type { Breakdown, Figures } from "../../../simulation/replay/tally.ts";
import { Unavailable, type Value } from "../../../format/value.ts";
import { isMended } from "../../../simulation/check/remedy.ts";
import { conclude } from "./conclusion.ts";
import { earningsOf } from "./money.ts";
import { describeRemedy, safeRate } from "./remedy.ts";
import { describeMethod, lossesOf, remarksOn } from "./remarks.ts";
import { groupLabel } from "./tables.ts";

const NONE = new Unavailable("This check has no such figure.");

const orNone = (value: number | undefined): Value => (Number.isFinite(value) ? (value as number) : NONE);

/** Every key is always there. Times and rates are in the plan's unit. `reading` says how the log was read. */
export function checkResults(check: Check, reading: readonly string[] = []): object {
  const { inputs, operation, trial, remedy } = check;
  const { profit, offer } = operation;
  const earnings = earningsOf(check);
  const losses = lossesOf(check);
  const isReplay = check.kind === "replay";
  // Where no remedy is called for, the plan stands as it is.
  const change = !remedy ? {} : "change" in remedy ? remedy.change : undefined;
  const mended = !remedy ? operation : isMended(remedy) ? remedy.operation : undefined;
  const safe = isMended(remedy) ? safeRate(inputs, remedy) : mended?.offer?.rate;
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
    margin: orNone(change && (change.margin ?? inputs.margin)),
    marginCost: orNone(change && profit - (mended?.profit ?? 0)),
    primaryGaveUp: orNone(losses?.primary),
    secondaryGaveUp: orNone(losses?.secondary),
    lostRevenue: orNone(losses?.revenue),
    conclusion: [conclude(check).detail, remedy && describeRemedy(check, remedy)].filter(Boolean).join(" "),
    notes: [...remarksOn(check), ...reading, describeMethod(check)].filter(Boolean),
    replay: isReplay ? replayResults(check) : NONE,
    promises: trial.findings.map(({ term, verdict, measured }) => ({
      term,
      verdict,
      value: orNone(measured.value),
      halfWidth: orNone(measured.halfWidth),
    })),
    rate: orNone(offer?.rate),
    servers: orNone(offer?.servers),
    addedServers: orNone(offer?.addedServers ?? earnings?.addedServers),
    playedProfit: orNone(earnings?.floor === undefined ? undefined : earnings.profit),
    playedFloorPrice: orNone(earnings?.floor),
    change: change ?? NONE,
    safeRate: remedy?.kind === "sell nothing" ? 0 : orNone(safe),
    safeServers: orNone(mended?.offer?.servers),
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
