// The least change to a plan's terms at which it keeps the promises that it broke.
import { MOST_SERVERS } from "../../model/inputs.ts";
import { isQuote, type PlanInputs } from "../../model/plan/inputs.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import type { Schedule } from "../replay/schedule.ts";
import { type Operation, sells } from "./operation.ts";
import { type PromiseVerdict, isMissed, type Trial, worstOf } from "./verdict.ts";

type Lever = "margin" | "maxUtilization" | "extraServers";

/** New values for some of a plan's terms. */
export type SaferTerms = Partial<Record<Lever, number>>;

/** `trial` is on other random numbers than found the change. Rarely, it is too close to call. */
export interface Mended {
  /** The term that was changed first. */
  readonly kind: Lever;
  readonly change: SaferTerms;
  readonly operation: Operation;
  readonly trial: Trial;
}

export type Remedy =
  | Mended
  /** Every change that sells anything breaks a promise. This is the least that sells nothing. */
  | { readonly kind: "sell nothing"; readonly change: SaferTerms; readonly today: Trial }
  /** The largest change is still too little. */
  | { readonly kind: "no margin"; readonly today: Trial }
  | { readonly kind: "fails anyway"; readonly today: Trial };

interface RemedyQuestion {
  readonly inputs: PlanInputs;
  /** Of the plan as it is, and with nothing sold. */
  readonly trial: Trial;
  readonly today: Trial;
  readonly operationWith: (change: SaferTerms) => Operation;
  /** Round 0 has the check's own random numbers. Each later round has others, and a longer run. */
  readonly tryOut: (schedule: Schedule, round: number) => Pausable<Trial>;
}

/** Every margin with two digits from 0.01% to 100%. */
const MARGINS = [
  ...[1e5, 1e4, 1e3, 1e2].flatMap((parts) => Array.from({ length: 90 }, (_, step) => (10 + step) / parts)),
  1,
];

/** Each term's values, from the mildest up, and how far along them the first trial lies. */
const LEVERS: Readonly<Record<Lever, { values: () => number[]; stride: number }>> = {
  margin: { values: () => MARGINS, stride: 180 },
  maxUtilization: { values: () => Array.from({ length: 999 }, (_, step) => (999 - step) / 1000), stride: 64 },
  extraServers: { values: () => Array.from({ length: MOST_SERVERS }, (_, step) => step + 1), stride: 1 },
};

const MOST_ROUNDS = 4;
/** Mending one class's promise can unsettle the other's. */
const MOST_CHANGES = 3;

export function isMended(remedy: Remedy | undefined): remedy is Mended {
  return remedy !== undefined && "operation" in remedy;
}

/**
 * A quote's volume is fixed, so it takes more servers. Otherwise a safety margin protects current customers, and a
 * cap on the utilization the new ones, whose priority a margin would lower.
 */
function leverFor(inputs: PlanInputs, { to }: PromiseVerdict): Lever {
  return isQuote(inputs) ? "extraServers" : to === "primary" ? "margin" : "maxUtilization";
}

export function* remedySteps(question: RemedyQuestion): Pausable<Remedy> {
  const { inputs, today } = question;
  // A quote's own servers can make up for what today lacks, but mending today is not the new customers' to pay for.
  if (today.findings.some(isMissed)) return { kind: "fails anyway", today };

  // Many changes leave the plan as it is, and it is played once.
  const played = new Map<string, Trial>();
  let effort = 0;
  function* tryOut(schedule: Schedule, round: number): Pausable<Trial> {
    const key = JSON.stringify([schedule, round]);
    if (!played.has(key)) {
      // About ten trials are needed, and those of later rounds take longer.
      const [from, to] = [Math.tanh(effort / 12), Math.tanh((effort += round > 0 ? 4 : 1) / 12)];
      played.set(key, yield* asPart(question.tryOut(schedule, round), from, to));
    }
    return played.get(key) as Trial;
  }

  const leverAgainst = ({ findings }: Trial): Lever =>
    leverFor(inputs, worstOf(findings)[0] as PromiseVerdict);
  const kind = leverAgainst(question.trial);
  for (let lever = kind, change: SaferTerms = {}, changes = 1; ; changes++) {
    const remedy: Remedy = yield* leastChange({ ...question, tryOut }, lever, change);
    if (!isMended(remedy)) return remedy;
    const next = leverAgainst(remedy.trial);
    if (remedy.trial.verdict === "kept" || next === lever || changes === MOST_CHANGES)
      return { ...remedy, kind };
    [lever, change] = [next, remedy.change];
  }
}

/** Moves one term on from the `earlier` changes, until the promises that it protects are kept. */
function* leastChange(question: RemedyQuestion, lever: Lever, earlier: SaferTerms): Pausable<Remedy> {
  const { inputs, today, operationWith, tryOut } = question;
  const guarded = ({ findings }: Trial): PromiseVerdict[] =>
    findings.filter((one) => leverFor(inputs, one) === lever);
  const isKept = ({ verdict }: PromiseVerdict): boolean => verdict === "kept";

  /** A change fitted to one log leaves room for the next log to differ, but not so much that nothing is sold. */
  function isEnough(finding: PromiseVerdict): boolean {
    const { term, allowed, amount, simulationError, samplingError } = finding;
    const room = allowed - (today.findings.find((one) => one.term === term)?.amount ?? 0);
    // A whole server in every interval is too dear to buy against sampling error.
    const allowance = lever === "extraServers" ? 0 : Math.min(samplingError, room / 2);
    return isKept(finding) && amount + simulationError + allowance <= allowed;
  }

  const values = LEVERS[lever].values();
  const present = earlier[lever] ?? inputs[lever] ?? 1;
  let failing = values.findLastIndex((value) =>
    lever === "maxUtilization" ? value >= present : value <= present,
  );
  for (let round = 0; ; round++) {
    // A later round starts from a value that all but passed.
    const stride = Math.min(LEVERS[lever].stride, round === 0 ? Infinity : 2);
    failing = yield* firstPassing(values, failing, stride, function* (value) {
      const operation = operationWith({ ...earlier, [lever]: value });
      return !sells(operation) || guarded(yield* tryOut(operation.schedule, round)).every(isEnough);
    });
    if (failing >= values.length) return { kind: "no margin", today };
    const change = { ...earlier, [lever]: values[failing] };
    const operation = operationWith(change);
    if (!sells(operation))
      return isQuote(inputs) ? { kind: "no margin", today } : { kind: "sell nothing", change, today };
    const trial = yield* tryOut(operation.schedule, round + 1);
    if (guarded(trial).every(isKept) || round + 1 === MOST_ROUNDS)
      return { kind: lever, change, operation, trial };
  }
}

/** The index of the first value after `failing` that passes, or past the end: by doubling strides, then halving. */
function* firstPassing(
  values: readonly number[],
  failing: number,
  stride: number,
  passes: (value: number) => Pausable<boolean>,
): Pausable<number> {
  let passing = values.length;
  for (; passing - failing > 1; stride *= 2) {
    const index = Math.min(failing + stride, (failing + passing) >> 1);
    if (yield* passes(values[index] as number)) passing = index;
    else failing = index;
  }
  return passing;
}
