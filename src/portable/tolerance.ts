import { ROUNDING } from "../model/tolerance.ts";
import { literal } from "./step.ts";

/** As the model's `exceeds`. Every tolerance is far wider than the 15 digits that Excel compares. */
export function exceeds(value: string, bound: string, tolerance = ROUNDING): string {
  return `${value}>${bound}*(1+${literal(tolerance)})`;
}
