import type { Policy } from "../../model/inputs.ts";
import type { Highlight, CellStyle } from "../description.ts";

export const POLICY_COLOURS: Readonly<Record<Policy, string>> = { PR: "#0F6CBD", NP: "#C75300" };

export const COLOURS = {
  ink: "#242424",
  muted: "#616161",
  /** For #N/A, which marks a gap and should not draw the eye. */
  faint: "#C4C4C4",
  rule: "#E0E0E0",
  header: "#EDF1F5",
  white: "#FFFFFF",
  good: "#0E700E",
  goodFill: "#E3F4E3",
  bad: "#B10E1C",
  badFill: "#FDE7E9",
  scaleHighest: "#96C6FA",
} as const;

export const STYLES = {
  title: { bold: true, fontSize: 16, colour: COLOURS.ink, verticalAlign: "center" },
  /** Above a table. */
  section: { bold: true, fontSize: 12, colour: COLOURS.ink },
  /** A table's first row. */
  header: { bold: true, fill: COLOURS.header, colour: COLOURS.ink, wrap: true, verticalAlign: "center" },
  /** A table's other rows. */
  body: { rule: COLOURS.rule },
  /** A cell to type in: blue on yellow, as financial models mark them. */
  input: { colour: "#0000FF", fill: "#FFF9DB", align: "right" },
  /** A cell that only shows an input of another sheet. */
  copiedInput: { colour: COLOURS.muted, fill: COLOURS.header, italic: true, align: "right" },
  /** A figure whose inputs have changed. */
  stale: { colour: COLOURS.faint, struck: true },
  note: { colour: COLOURS.muted, fontSize: 10 },
  warning: { colour: COLOURS.bad },
  /** Sets text off from the number on its left. */
  indented: { numberFormat: "General;General;General;_W@", align: "left" },
  right: { align: "right" },
} as const satisfies Record<string, CellStyle | Highlight["style"]>;

/** The header over one policy's figures. */
export function policyHeader(policy: Policy): CellStyle {
  return { ...STYLES.header, fill: POLICY_COLOURS[policy], colour: COLOURS.white };
}
