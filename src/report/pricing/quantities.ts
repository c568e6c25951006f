// SHIM: use RESULTS and PAPER_RESULT_NAMES of report/plan/results.ts, and gain.ts beside this file.
import { PAPER_RESULT_NAMES, type PaperFunction, type PaperResultName, RESULTS } from "../plan/results.ts";
export { display, GAIN, LOWEST_PROMISE } from "./gain.ts";
export type QuantityName = PaperResultName;
export interface Described {
  readonly label: string;
  readonly unit: string;
  readonly kind: "rate" | "money" | "time" | "ratio" | "share" | "text";
}
const UNITS: Record<string, string> = {
  rate: "new customers per time unit",
  revenue: "per time unit",
  secondaryWait: "mean, in time units",
  primaryWait: "mean, in time units",
};
export const QUANTITIES = Object.fromEntries(
  PAPER_RESULT_NAMES.map((name) => {
    const { label, kind, paper } = RESULTS[name];
    return [
      name,
      {
        label,
        kind: kind === "income" ? "money" : kind,
        unit: UNITS[name] ?? (RESULTS[name] as { unit?: string }).unit ?? "",
        ...paper,
      },
    ];
  }),
) as Record<QuantityName, Described & PaperFunction>;
