// The rules for what may join a list of scenarios. None is ever replaced.
import { InputError } from "../../input/input-error.ts";
import { requireAtMost } from "../../input/numbers.ts";
import { areSameInputs } from "./changes.ts";
import { BOOK_LIMITS, type NamedScenario } from "./format.ts";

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
