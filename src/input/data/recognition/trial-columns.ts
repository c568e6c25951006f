// Which columns of a price table hold the prices, the demand and the waits.
import { isTime, known, type Look } from "./column-look.ts";
import { first, type Picker } from "./picker.ts";
import { isCounter, namesLength } from "./time-columns.ts";

const isFigure = (look: Look): boolean => look.kind === "number" && !look.says("otherId");
const isPrice = (look: Look): boolean => isFigure(look) && look.says("price");

/** Prices that vary, and no time of day: a till's log has prices too, but a row of it is a customer. */
export function looksLikeTrials({ looks }: Picker): boolean {
  const isTimed = looks.some(
    (look) => (look.kind === "moment" || look.kind === "clock") && !namesLength(look),
  );
  const hasArrivals = looks.some(
    (look) => look.says("gap") || (/arriv(al|ed)?\b/i.test(look.name) && !isTime(look)),
  );
  return (
    !isTimed && !hasArrivals && looks.some((look) => isPrice(look) && new Set(known(look.values)).size > 1)
  );
}

/** Returns the columns whose values may be different products. */
export function pickTrials(picker: Picker): Look[] {
  picker.pick("prices", (look) => isPrice(look) && (look.says("otherPrice") ? 1 : 2));
  picker.pick("waits", (look) => isFigure(look) && look.says("wait"));
  const isUnnamed = (look: Look): boolean =>
    isFigure(look) && !(["time", "aside", "product", "price", "otherPrice"] as const).some(look.says);
  picker.pick(
    "demand",
    (look) =>
      isFigure(look) &&
      !look.says("price") &&
      (look.says("units") ? 4 : look.says("sales") ? 3 : isUnnamed(look) && (isCounter(look) ? 1 : 2)),
  );
  if (!picker.questions.has("demand")) picker.pick("prices", isUnnamed);
  for (const role of ["prices", "demand"] as const) {
    if (!picker.columns[role] && !picker.questions.has(role)) picker.ask(role, picker.looks);
  }
  picker.pick("dates", (look) => look.kind === "date" || look.kind === "moment", first);
  const groups = picker
    .free()
    .filter(
      (look) =>
        (look.kind === "text" && !look.says("aside")) ||
        (look.says("product") &&
          !look.says("price") &&
          !isTime(look) &&
          (look.says("otherId") || /^\w+$/.test(look.name))),
    );
  return groups.sort((one, other) => +other.says("product") - +one.says("product"));
}
