import { ROLE_NAMES, ROLES } from "../../data/reading/recognition/layout.ts";
import { inWords, type Phrase, type Vocabulary } from "../../input/phrase.ts";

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

const ESTIMATES: Readonly<Record<string, string>> = {
  lp: "the arrival rate",
  mu: "the service rate",
  scv: "the service variability",
};

const CONTROL_NAMES: Vocabulary = {
  nameOf: (name, opensSentence) =>
    name in LABELS
      ? `“${LABELS[name as ChoiceName]}”`
      : opensSentence
        ? ESTIMATES[name]?.replace("the", "The")
        : ESTIMATES[name],
  // The view offers the classes in a list, and its plan chooses between the policies itself.
  cures: {
    class: "",
    scv: ".",
    policy: ". With pre-emption, only a plan that serves current customers first can then be priced.",
  },
};

/** A finding or an error, with each option called as its control is. */
export function inPaneWords(words: Phrase): string {
  return inWords(words, CONTROL_NAMES);
}
