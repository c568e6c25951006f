import fc from "fast-check";
import { expect, it } from "vitest";
import { OPTIMUM_FUNCTIONS } from "../../src/functions/optimum.ts";
import { TABLE_FUNCTIONS } from "../../src/functions/tables.ts";
import { WAIT_FUNCTIONS } from "../../src/functions/waits.ts";
import { CellError, spill } from "../support/functions.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { between, powerOfTen } from "../support/scenarios.ts";

const DECLARATIONS = fc.constantFrom(
  ...OPTIMUM_FUNCTIONS,
  ...TABLE_FUNCTIONS,
  ...TABLE_FUNCTIONS,
  ...WAIT_FUNCTIONS,
);
const SIZE = fc.oneof(powerOfTen(-30, 30), powerOfTen(-3, 3), fc.constantFrom(1e-30, 1, 1e30));
const SIZE_OR_NOTHING = fc.oneof({ arbitrary: SIZE, weight: 6 }, fc.constantFrom(0, 5e-324, 1e-300));
const SHARE = fc.oneof(
  between(0.001, 0.999),
  powerOfTen(-25, -1),
  powerOfTen(-14, -1).map((rest) => 1 - rest),
);

const EXTREME = fc
  .record({
    mu: SIZE,
    share: SHARE,
    secondShare: SHARE,
    a: SIZE_OR_NOTHING,
    b: SIZE,
    c: SIZE,
    Sp: SIZE_OR_NOTHING,
    beta: SIZE_OR_NOTHING,
    price: SIZE_OR_NOTHING,
    revenue: SIZE_OR_NOTHING,
    policy: fc.constantFrom("PR", "NP"),
    scv: fc.oneof({ arbitrary: fc.constant(1), weight: 3 }, SIZE_OR_NOTHING),
    servers: fc.constantFrom(1, 1, 1, 2, 30, 10_000),
  })
  .map(({ share, secondShare, ...inputs }) => {
    const total = inputs.mu * inputs.servers;
    const [lp, ls] = [share * total, secondShare * (1 - share) * total];
    return {
      ...inputs,
      lp,
      ls,
      rates: [[lp / inputs.servers, ls / inputs.servers]],
      mus: inputs.mu,
      weights: [[1, inputs.beta]],
    };
  });

/** A result that the boundary had to catch counts as a failure too. */
function expectSound(rows) {
  const isSound = (value) =>
    value instanceof CellError
      ? !/could not calculate|too large to calculate|NaN|undefined/.test(value.message ?? "") &&
        (value.message ?? "").length <= 255
      : Number.isFinite(value) || (typeof value === "string" && !/NaN|undefined|Infinity[^"]/.test(value));
  expect(rows.flat().filter((value) => !isSound(value))).toEqual([]);
}

it("no allowed input, however extreme, gives a cell that is not finite, or a negative one", () => {
  const property = fc.property(DECLARATIONS, EXTREME, ({ id, parameters }, inputs) => {
    const given = parameters.map(({ name }) => (id === "SWEEP" && name === "Sp" ? undefined : inputs[name]));
    const rows = spill(id, ...given);
    expectSound(rows);
    // COMPARE's last column is a difference.
    const results = id === "COMPARE" ? rows.map((row) => row.slice(0, 3)) : rows;
    expect(results.flat().filter((value) => typeof value === "number" && value < 0)).toEqual([]);
  });
  fc.assert(property, fuzzRuns(6000));
});

it("no junk lets an exception escape", () => {
  const junk = fc.oneof(
    SIZE,
    fc.double(),
    fc.constantFrom(null, "", "NP", "∞", true, {}, new CellError("#NUM!")),
  );
  const range = fc.oneof(junk, fc.array(fc.tuple(junk, junk), { maxLength: 2 }));
  const property = fc.property(
    DECLARATIONS,
    fc.array(range, { minLength: 10, maxLength: 10 }),
    ({ id }, given) => {
      const failures = spill(id, ...given)
        .flat()
        .filter((value) => /could not calculate/.test(value.message ?? value));
      expect(failures).toEqual([]);
    },
  );
  fc.assert(property, fuzzRuns(2000));
});
