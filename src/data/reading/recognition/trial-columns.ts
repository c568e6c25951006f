// Which columns of a price table hold the prices, the demand and the waits.
import { isTime, known, type ColumnProfile } from "./column-profile.ts";
import { first, type Picker } from "./picker.ts";
import { isCounter, namesLength } from "./time-columns.ts";

const isFigure = (profile: ColumnProfile): boolean => profile.kind === "number" && !profile.says("otherId");
const isPrice = (profile: ColumnProfile): boolean => isFigure(profile) && profile.says("price");

/** Prices that vary, and no time of day: a till's log has prices too, but a row of it is a customer. */
export function looksLikeTrials({ profiles }: Picker): boolean {
  const isTimed = profiles.some(
    (profile) => (profile.kind === "moment" || profile.kind === "clock") && !namesLength(profile),
  );
  const hasArrivals = profiles.some(
    (profile) => profile.says("gap") || (/arriv(al|ed)?\b/i.test(profile.name) && !isTime(profile)),
  );
  return (
    !isTimed &&
    !hasArrivals &&
    profiles.some((profile) => isPrice(profile) && new Set(known(profile.values)).size > 1)
  );
}

/** Returns the columns whose values may be different products. */
export function pickTrials(picker: Picker): ColumnProfile[] {
  picker.pick("prices", (profile) => isPrice(profile) && (profile.says("otherPrice") ? 1 : 2));
  picker.pick("waits", (profile) => isFigure(profile) && profile.says("wait"));
  const isUnnamed = (profile: ColumnProfile): boolean =>
    isFigure(profile) && !(["time", "aside", "product", "price", "otherPrice"] as const).some(profile.says);
  picker.pick(
    "demand",
    (profile) =>
      isFigure(profile) &&
      !profile.says("price") &&
      (profile.says("units")
        ? 4
        : profile.says("sales")
          ? 3
          : isUnnamed(profile) && (isCounter(profile) ? 1 : 2)),
  );
  if (!picker.questions.has("demand")) picker.pick("prices", isUnnamed);
  for (const role of ["prices", "demand"] as const) {
    if (!picker.columns[role] && !picker.questions.has(role)) picker.ask(role, picker.profiles);
  }
  picker.pick("dates", (profile) => profile.kind === "date" || profile.kind === "moment", first);
  const groups = picker
    .free()
    .filter(
      (profile) =>
        (profile.kind === "text" && !profile.says("aside")) ||
        (profile.says("product") &&
          !profile.says("price") &&
          !isTime(profile) &&
          (profile.says("otherId") || /^\w+$/.test(profile.name))),
    );
  return groups.sort((one, other) => +other.says("product") - +one.says("product"));
}
