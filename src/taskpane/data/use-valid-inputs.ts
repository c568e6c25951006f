import { ARGUMENTS, SITUATION_INPUTS } from "../../input/arguments.ts";
import { orInputError } from "../../input/input-error.ts";
import type { Situation } from "../../model/scenario.ts";
import { useWorkspace } from "../workspace.ts";

/** Each input that is valid by itself, even while the scenario as a whole is not. */
export function useValidInputs(): Partial<Situation> {
  const { form } = useWorkspace();
  const read = SITUATION_INPUTS.map(
    (name) => [name, orInputError(() => ARGUMENTS[name].read(form[name]))] as const,
  );
  return Object.fromEntries(read.filter(([, value]) => typeof value === "number"));
}
