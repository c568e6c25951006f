import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError, orInputError } from "../../src/input/input-error.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { TERM_NAMES } from "../../src/input/plan/terms.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { powerOfTen } from "../support/scenarios.ts";

const BASE = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45, per: "h", hoursPerDay: 10 };
const PIECES = [
  ..."0135.,:/%-e €$()[]",
  "s",
  "min",
  "h",
  "day",
  "per ",
  "CHF",
  "1e29",
  "__proto__",
  "$&",
  "\u202f",
];
const scrap = fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join(""));

it("any label and value give a contract of finite numbers, or an InputError that holds together", () => {
  const label = fc.tuple(
    fc.constantFrom(...TERM_NAMES),
    fc.oneof(
      fc.constant(""),
      scrap.map((text) => ` (${text})`),
      scrap,
    ),
  );
  const value = fc.oneof({ arbitrary: scrap, weight: 4 }, fc.double(), fc.string(), fc.anything());
  fc.assert(
    fc.property(label, value, ([name, suffix], raw) => {
      const inputs = orInputError(() => readPlanInputs({ ...BASE, [name]: undefined, [name + suffix]: raw }));
      if (inputs instanceof InputError) return void expect(inputs.message).toMatch(/^\S.{10,400}\.$/s);
      const numbers = Object.values(inputs).filter((each) => typeof each === "number");
      expect(numbers.every(Number.isFinite) && inputs.lp > 0 && inputs.mu > 0 && inputs.Sp >= 0).toBe(true);
    }),
    fuzzRuns(4000),
  );
});

it("a time or a rate means the same in any unit, whether the value or the label carries it", () => {
  const units = [
    ["s", 1],
    ["seconds", 1],
    ["min", 60],
    ["Hour", 3600],
    ["day", 36_000],
  ];
  const unit = fc.constantFrom(...units);
  fc.assert(
    fc.property(
      powerOfTen(-3, 5),
      unit,
      unit,
      fc.boolean(),
      (amount, [name, length], [per, perLength], inLabel) => {
        const stated = inLabel
          ? { [`Sp (${name})`]: amount, [`lp (per ${name})`]: amount }
          : { Sp: `${amount} ${name}`, lp: `${amount}/${name}` };
        const { Sp, lp } = readPlanInputs({ ...BASE, Sp: undefined, lp: undefined, ...stated, per });
        expectNear(Sp * perLength, amount * length, 1e-14);
        expectNear(lp / perLength, amount / length, 1e-14);
      },
    ),
    fuzzRuns(300),
  );
});
