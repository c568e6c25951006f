import type { Measure } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { formatAmount } from "../../format/amounts.ts";
import type { ResultKind } from "../../report/plan/results.ts";
import type { Cell } from "../description.ts";
import { formatFor } from "./number-format.ts";

/** "€" or "CHF ", to go before an amount. */
export function currencyPrefix(units: Units): string {
  return formatAmount(0, units, () => "");
}

/** The number format for results of one kind, with their currency and time unit: €13.35/h. */
export function figureFormat({ kind }: { kind: ResultKind }, cells: readonly Cell[], units: Units): string {
  return withUnits(formatFor(kind, cells), kind, units);
}

export const TYPED_SHARE = "0.0####%";

/** Shows the unit of whatever is typed in a cell that now holds `value`, and four digits of a long fraction. */
export function inputFormat(measure: Measure, value: number | string, units: Units): string {
  if (measure === "share") return TYPED_SHARE;
  if (measure === "number" || measure === "text" || !(measure === "money" ? units.currency : units.per))
    return "General";
  const decimals = Math.max(4, 3 - Math.floor(Math.log10(Math.abs(Number(value)) || 1)));
  if (decimals > 7) return withUnits("0.000E+00", measure, units);
  return withUnits(`#,##0.${(measure === "money" ? "00" : "0").padEnd(decimals, "#")}`, measure, units);
}

/** For the gain from pre-emption. The format of a share would show a loss as next to nothing. */
export const SIGNED_SHARE = "#,##0.00%";

export function withUnits(format: string, kind: ResultKind, units: Units): string {
  const before = kind === "money" || kind === "income" ? currencyPrefix(units) : "";
  const joiner = kind === "time" ? " " : kind === "rate" || kind === "income" ? "/" : undefined;
  const after = joiner && units.per ? joiner + units.per : "";
  const quoted = (text: string): string => text && `"${text}"`;
  return format
    .split(";")
    .map((section) => {
      const [, condition = "", least, number = ""] = /^(\[.*?\])?(?:"<(.*)"|(.*))$/.exec(section) ?? [];
      return (
        condition + (least ? quoted(`<${before}${least}${after}`) : quoted(before) + number + quoted(after))
      );
    })
    .join(";");
}
