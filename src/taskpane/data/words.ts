import { renameOptions } from "../../data/reading/log-options.ts";
import { ROLE_NAMES, ROLES } from "../../data/reading/recognition/reading.ts";
import { inControlWords } from "../form/control-words.ts";

/** The label of the control for each choice. */
export const LABELS = {
  ...(Object.fromEntries(ROLE_NAMES.map((role) => [role, ROLES[role].label])) as Record<
    keyof typeof ROLES,
    string
  >),
  shape: "Each row is",
  hours: "Opening hours",
  arrivalUnit: "Arrivals are in",
  serviceUnit: "Services are in",
  waitUnit: "Waits are in",
  per: "Give rates per",
  dateOrder: "Date order",
  decimalMark: "Decimal mark",
  zeros: "A service time of 0 means",
  handling: "A row's times are",
  class: "Class",
  sheet: "Sheet",
  curve: "Demand curve",
};

export type ChoiceName = keyof typeof LABELS;

/** As the controls hold them. One that is missing or "" is left to the table. */
export type Choices = Partial<Record<ChoiceName, string>>;

const QUOTED = Object.fromEntries(Object.entries(LABELS).map(([name, label]) => [name, `“${label}”`]));

/** A shared sentence, with arguments and symbols put as the controls have them. */
export function inPaneWords(sentence: string): string {
  return inControlWords(
    renameOptions(sentence, QUOTED)
      .replace(/\blp is\b/g, "the arrival rate is")
      .replace(/(^|\. )the /g, "$1The "),
  );
}
