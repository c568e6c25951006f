import { describe, expect, it } from "vitest";
import { InputError } from "../../src/input/input-error.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { TERM_NAMES, TERMS } from "../../src/input/plan/terms.ts";
import { readLabel } from "../../src/input/plan/labels.ts";
import { expectNear } from "../support/near.ts";

const DEMAND = { a: 100, b: 0.2, c: 0.1 };
const BASE = { lp: 8, mu: 10, Sp: 0.45, ...DEMAND };

/** The base contract with these entries in place of those that name the same inputs. */
function read(entries) {
  const named = Object.keys(entries).map((label) => label.replace(/ *[([].*/, ""));
  const rest = Object.entries(BASE).filter(([name]) => !named.includes(name));
  return readPlanInputs({ ...Object.fromEntries(rest), ...entries });
}

describe("a label", () => {
  it.each(TERM_NAMES)("names %s by its name or its wording, in any case", (name) => {
    const { label, symbol } = TERMS[name];
    for (const text of [
      name,
      name.toUpperCase(),
      ` ${label.toLowerCase()}: `,
      `${label} (${symbol || name})`,
    ]) {
      expect(readLabel(text).name).toBe(name);
    }
  });

  it.each([
    ["cots", "cost"],
    ["Max utilisation", "maxUtilization"],
    ["servers count", "servers"],
    ["Handle time", "Handling time"],
  ])("%s is refused, and %s offered", (label, nearest) => {
    expect(() => read({ [label]: 1 })).toThrow(
      `There is no input called "${label}". The nearest is "${nearest}".`,
    );
  });

  it("offers no nearest name for a label that is like none", () => {
    expect(() => read({ z0: 1 })).toThrow('There is no input called "z0". Name one, such as "lp".');
  });
});

describe("units", () => {
  it.each([
    [{ Sp: "20 s" }, "Sp", 20 / 3600],
    [{ Sp: "20sec" }, "Sp", 20 / 3600],
    [{ Sp: "3,5 Minutes" }, "Sp", 3.5 / 60],
    [{ Sp: "0:03:30" }, "Sp", 3.5 / 60],
    [{ Sp: "1e3 s" }, "Sp", 1000 / 3600],
    [{ Sp: "0.5 days", hoursPerDay: 10 }, "Sp", 5],
    [{ "Sp (s)": 20 }, "Sp", 20 / 3600],
    [{ "Sp [in minutes]": "20" }, "Sp", 20 / 60],
    [{ "Sp (s)": "2 min" }, "Sp", 2 / 60],
    [{ "Sp (h:mm:ss)": 210 / 86400, hoursPerDay: 8 }, "Sp", 3.5 / 60],
    [{ lp: "0.1/min" }, "lp", 6],
    [{ lp: "12 per day", hoursPerDay: 10 }, "lp", 1.2],
    [{ lp: "7 an hour" }, "lp", 7],
    [{ lp: "3 per 30 min" }, "lp", 6],
    [{ "lp (per min)": 0.1 }, "lp", 6],
    [{ mu: undefined, serviceTime: "5 min" }, "mu", 12],
    [{ mu: null, serviceTime: 0.25 }, "mu", 4],
    [{ a: "50/h" }, "a", 50],
    [{ maxWait: "90 min" }, "maxWait", 1.5],
    [{ level: "80%" }, "level", 0.8],
    [{ "level (%)": 80 }, "level", 0.8],
    [{ "level (%)": "0.5%" }, "level", 0.005],
    [{ cost: "€3.50" }, "cost", 3.5],
    [{ cost: "3,50 €" }, "cost", 3.5],
    [{ price: "US$ 1,200.50" }, "price", 1200.5],
    [{ "cost (CHF)": 2 }, "cost", 2],
  ])("%j per hour gives %s = %s", (entries, name, value) => {
    expectNear(read({ ...entries, per: "hour" })[name], value, 1e-15);
  });

  it("a day of results is as long as it is open", () => {
    expectNear(read({ Sp: "60 min", per: "day", hoursPerDay: 10 }).Sp, 0.1, 1e-15);
    expect(read({ lp: "8/day", per: "day" }).lp).toBe(8);
  });

  it("the currency is the one that any amount carries", () => {
    expect(read({ interruptionCost: "£2" }).units.currency).toBe("£");
    expect(read({ cost: 2 }).units.currency).toBeUndefined();
  });

  it("0 turns a cap or a level off, but is a price", () => {
    const inputs = read({ level: "0%", maxWait: "0 s", maxUtilization: 0, price: 0 });
    expect(inputs).toMatchObject({
      level: undefined,
      maxWait: undefined,
      maxUtilization: undefined,
      price: 0,
    });
    expect(read({ price: "Best" }).price).toBeUndefined();
  });
});

it.each([
  [{ Sp: "20 s" }, /^Sp is in seconds, so per is needed/],
  [{ lp: "12/day", per: "h" }, /^lp is per day and per is "h", so hoursPerDay is needed/],
  [{ Sp: "60 min", per: "day" }, /^Sp is in minutes and per is "day", so hoursPerDay is needed/],
  [{ a: "10/day", per: "h", hoursPerDay: 8 }, /^a is per day, but per is "h", and a, b and c must all be/],
  [{ Sp: "3:30", per: "h" }, /^Sp is ambiguous: write "3:30" as 0:03:30 or 3:30:00/],
  [{ Sp: "1,200 s", per: "h" }, /^Sp is ambiguous: "1,200" could be 1200 or 1.200/],
  [{ Sp: "3 m", per: "h" }, /^Sp must be a number, or a time such as 20 s.*but it is "3 m"/],
  [{ Sp: "600/h", per: "h" }, /^Sp must be a number, or a time/],
  [{ Sp: "-5 s", per: "h" }, /^Sp must be a number, 0 or more, but it is "-5 s"/],
  [{ lp: "20 s", per: "h" }, /^lp must be a number, or a rate such as 600\/h/],
  [{ lp: "5 per fortnight", per: "h" }, /^lp must be a number, or a rate/],
  [{ "Sp (weeks)": 1 }, /"Sp \(weeks\)" has a unit that is not known. Sp takes s, min, h, day or h:mm:ss/],
  [{ "servers (h)": 1 }, /servers takes none/],
  [
    { "Service level": 80 },
    /^Service level must be a share up to 99.99999%, such as 80% or 0.8, but it is 80/,
  ],
  [{ level: 1 }, /^level must be a share up to 99.99999%/],
  [{ "level (%)": 0.8 }, /^level \(%\) is ambiguous: 0.8 could be 0.8% or 80%/],
  [{ maxUtilization: 95 }, /^maxUtilization must be a share up to 100%/],
  [{ margin: -0.1 }, /^margin must be a share/],
  [{ cost: "€-3" }, /^cost must be a number, 0 or more, but it is "€-3"/],
  [{ cost: "3k" }, /^cost must be a number, or an amount such as €3.50/],
  [{ cost: "€3", price: "$9" }, /^price is in \$, but other money is in €/],
  [{ "cost (€)": "$3" }, /^cost \(€\) must be in €, but it is "\$3"/],
  [{ curve: "log" }, /^curve must be "linear", "exponential" or "power", but it is "log"/],
  [
    { rule: true },
    /^rule must be "best", "current first", "in order", "new first" or a number, 0 or more, but it is TRUE/,
  ],
  [{ per: "week" }, /^per must be "s", "min", "h" or "day"/],
  [{ hoursPerDay: 25 }, /^hoursPerDay must be a number of hours, up to 24/],
  [{ curve: "power", b: 1 }, /^b must be above 1 on a power curve, but it is 1: .* no best price/],
  [{ serviceTime: 0.1 }, /^Give mu or serviceTime, not both/],
  [{ "Current arrivals": 8 }, /^lp is given twice, as "lp" and as "Current arrivals"/],
  [
    { c: undefined, mu: undefined },
    /^The inputs have no value for c \(Wait sensitivity\), mu \(Service rate\) or serviceTime/,
  ],
  [{ lp: "" }, /^lp must be a number above 0, but it is blank/],
])("%j is refused", (entries, message) => {
  expect(() => read(entries)).toThrow(message);
  expect(() => read(entries)).toThrow(InputError);
});

it("a power curve needs no best price where the price is fixed", () => {
  expect(read({ curve: "Power", b: 0.5, price: 3 })).toMatchObject({ curve: "power", b: 0.5 });
});
