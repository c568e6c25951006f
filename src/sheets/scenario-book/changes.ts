// How scenarios differ, and which may join a list. A scenario that is in a list is never replaced.
import { formatInFull } from "../../format/numbers.ts";
import { InputError } from "../../input/input-error.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import type { Policy } from "../../model/inputs.ts";
import { displayTerm, POLICY_NAMES } from "../../report/plan/inputs.ts";
import { isSameValue } from "../tools/out-of-date.ts";
import { BOOK_LIMITS, type NamedScenario } from "./format.ts";
import { type RowInputs, isDefault, termsOf } from "./inputs.ts";

type Value = RowInputs[TermName];

export function areSameInputs(one: PlanInputsWithUnits, other: PlanInputsWithUnits): boolean {
  const [first, second] = [termsOf(one), termsOf(other)];
  return TERM_NAMES.every((name) => isSameValue(first[name], second[name]));
}

/** People think of a service by its length, where they have named a unit. */
function spokenTerms(inputs: PlanInputsWithUnits, isTimed: boolean): RowInputs {
  return { ...termsOf(inputs), ...(isTimed && { mu: undefined, serviceTime: 1 / inputs.mu }) };
}

/** Such as "promise 27 → 28 min". */
export function changesBetween(before: PlanInputsWithUnits, after: PlanInputsWithUnits): string[] {
  const isTimed = before.units.per !== undefined && after.units.per !== undefined;
  const [was, is] = [spokenTerms(before, isTimed), spokenTerms(after, isTimed)];
  return TERM_NAMES.filter((name) => !isSameValue(was[name], is[name])).flatMap((name) => {
    let [from, to] = [shown(name, was[name], before.units), shown(name, is[name], after.units)];
    // The same time in another unit, or else a change too small for the usual digits.
    if (from === to && before.units.per !== after.units.per) return [];
    if (from === to) [from, to] = [inFull(was[name]), inFull(is[name])];
    const label = name === "Sp" ? "promise" : TERMS[name].label.toLowerCase();
    const unit = /(?<=\d) [a-z ]+$/.exec(from)?.[0];
    return `${label} ${unit && to.endsWith(unit) ? from.slice(0, -unit.length) : from} → ${to}`;
  });
}

/** Gives, for any one of these scenarios, the terms that it states and on which they differ: "servers 64". */
export function contrasts(
  inputSets: readonly PlanInputsWithUnits[],
  unsaid: readonly TermName[],
): (inputs: PlanInputsWithUnits) => string[] {
  const spoken = (inputs: PlanInputsWithUnits): RowInputs =>
    spokenTerms(inputs, inputs.units.per !== undefined);
  const [first, ...others] = inputSets.map(spoken);
  const differing = TERM_NAMES.filter(
    (name) => !unsaid.includes(name) && others.some((other) => !isSameValue(first?.[name], other[name])),
  );
  return (inputs) => {
    const terms = spoken(inputs);
    return differing
      .filter((name) => name === "servers" || !isDefault(name, terms[name]))
      .map((name) => `${TERMS[name].label.toLowerCase()} ${shown(name, terms[name], inputs.units)}`);
  };
}

function shown(name: TermName, value: Value, units: Units): string {
  if (typeof value === "number") return displayTerm(name, value, units);
  return name === "policy" ? POLICY_NAMES[value as Policy].toLowerCase() : (value ?? "none");
}

function inFull(value: Value): string {
  return formatInFull(Number(Number(value).toPrecision(13)));
}

/** A sentence, if the scenario has been changed. */
export function describeChanges({ name, inputs, original }: NamedScenario): string | undefined {
  if (!original) return undefined;
  const from = original.name === name ? "" : ` from “${original.name}”`;
  return `Changed${from}: ${changesBetween(original.inputs, inputs).join(", ")}.`;
}

/** Throws an InputError unless the scenario can be added to those there are. */
export function requireNew({ name, note }: NamedScenario, existing: readonly NamedScenario[]): void {
  if (name === "") throw new InputError("name", "Give the scenario a name.");
  requireAtMost(BOOK_LIMITS.nameLength, "characters", "The name", name.length);
  requireAtMost(BOOK_LIMITS.noteLength, "characters", "The note", note.length);
  requireRoom(existing.length + 1);
  if (existing.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
    throw new InputError("name", `There is already a scenario named “${name}”. Choose another name.`);
  }
}

export function requireRoom(count: number): void {
  requireAtMost(BOOK_LIMITS.scenarios, "scenarios", "A book with these", count);
}

/** Those of `incoming` that are not yet in the list. One that was changed under the same name gets a number. */
export function newcomers(
  incoming: readonly NamedScenario[],
  existing: readonly NamedScenario[],
): NamedScenario[] {
  const byName = new Map(existing.map((scenario) => [scenario.name.toLowerCase(), scenario]));
  const added: NamedScenario[] = [];
  for (const { name: wanted, note, inputs, original: saved } of incoming) {
    const first = byName.get(wanted.toLowerCase());
    const isChanged = first && !areSameInputs(first.inputs, inputs);
    const original = isChanged ? { name: first.name, inputs: first.inputs } : saved;
    for (let copy = 1; ; copy++) {
      const scenario = { name: copy === 1 ? wanted : `${wanted} (${copy})`, note, inputs, original };
      const namesake = byName.get(scenario.name.toLowerCase());
      if (namesake && !(namesake.note === note && areSameInputs(namesake.inputs, inputs))) continue;
      if (!namesake) added.push(scenario);
      byName.set(scenario.name.toLowerCase(), scenario);
      break;
    }
  }
  requireRoom(existing.length + added.length);
  return added;
}
