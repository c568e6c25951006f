// A simulation of the optimum, set against what the optimum promises.
import type { Waits } from "../../model/queue/waits.ts";
import type { FoundBeta } from "../../simulation/find-beta.ts";
import type { ClassName } from "../../simulation/line.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { formatAtLeast, formatAtMost } from "../format.ts";
import { approximationsIn } from "../reasons.ts";
import { CLASS_NAMES, CLASS_WORDS, runWarning } from "./notes.ts";

export interface Check {
  readonly simulation: Simulation;
  readonly promised: Waits;
  /** Where β itself came from simulation. */
  readonly foundBeta?: FoundBeta | undefined;
}

export interface Conclusion {
  readonly verdict: "kept" | "broken" | "unsure";
  readonly title: string;
  readonly detail: string;
}

/** A miss by this many half-widths is chance less than once in a thousand runs. */
const BEYOND_CHANCE = 2;

export function conclude(check: Check): Conclusion {
  const { simulation } = check;
  const warning = runWarning(simulation);
  const late = (halfWidths: number): string =>
    CLASS_NAMES.filter((name) => waitsLonger(check, name, halfWidths))
      .map((name) => CLASS_WORDS[name])
      .join(" and ");

  if (simulation.tooShort) return unsure("Not settled", warning);
  if (late(BEYOND_CHANCE)) {
    const detail = `The ${late(BEYOND_CHANCE)} customers waited longer than promised, by more than chance explains.`;
    return { verdict: "broken", title: "A promise is missed", detail: withCause(check, detail) };
  }
  if (warning) return unsure("Not settled", warning);
  const absent = CLASS_NAMES.find((name) => !simulation[name]);
  if (absent) return unsure("Not settled", `No ${CLASS_WORDS[absent]} customer came during this run.`);
  if (late(1)) {
    const detail = `The ${late(1)} customers waited a little longer than promised. Chance does that in about one run in 30: try another seed.`;
    return unsure("Slightly over", withCause(check, detail));
  }
  const detail = "Neither class waited longer than promised on average, within the run's margin of error.";
  return { verdict: "kept", title: "The promises hold", detail };
}

/** Such as "β = 0.512 (95% interval 0.498 to 0.527)". */
export function describeBeta({ beta, low, high }: FoundBeta): string {
  return `β = ${formatAtMost(beta, 3)} (95% interval ${formatAtMost(low, 3)} to ${formatAtLeast(high, 3)})`;
}

function waitsLonger({ simulation, promised }: Check, name: ClassName, halfWidths: number): boolean {
  const { value = 0, halfWidth = Infinity } = simulation[name]?.meanWait ?? {};
  return value - halfWidths * halfWidth > promised[name];
}

function unsure(title: string, detail = ""): Conclusion {
  return { verdict: "unsure", title, detail };
}

function withCause({ simulation, foundBeta }: Check, detail: string): string {
  if (foundBeta) return `${detail} β is itself an estimate, which can be narrowed.`;
  const [caveat] = approximationsIn(simulation.point);
  return caveat ? `${detail} ${caveat} The simulation makes no such approximation.` : detail;
}
