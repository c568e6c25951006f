import { describe, expect, it } from "vitest";
import { decimalMarkOf } from "../../src/input/typed-text.ts";
import { TERM_NAMES } from "../../src/input/plan/terms.ts";
import { inputsInCells } from "../../src/input/labelled-cells.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { BUSINESS_EXAMPLES, exampleForm, PAPER_EXAMPLES } from "../../src/taskpane/examples.ts";
import { formOf, settled, withFit, withTerms, withText, withWay } from "../../src/taskpane/form/change.ts";
import { blankForm } from "../../src/taskpane/form/fields.ts";
import { checkForm } from "../../src/taskpane/form/read.ts";
import { reviveForm } from "../../src/taskpane/form/stored.ts";

const [CALLS, GPUS, SCANNER, QUOTE] = BUSINESS_EXAMPLES.map((example) => exampleForm(example, "."));
const CASE_1 = exampleForm(PAPER_EXAMPLES[0], ".");

const inputsOf = (form) => checkForm(form).inputs;
const near = (terms) =>
  Object.fromEntries(
    Object.entries(terms).map(([name, value]) => [
      name,
      typeof value === "number" ? expect.closeTo(value, 9) : value,
    ]),
  );

describe("the examples", () => {
  it.each([".", ","])("are the three jobs, with %s as the decimal mark", (mark) => {
    const [calls, gpus, scanner] = BUSINESS_EXAMPLES.map((example) => inputsOf(exampleForm(example, mark)));
    expect(calls).toMatchObject(
      near({ lp: 600, mu: 60 / 3.5, Sp: 20 / 3600, level: 0.8, a: 123.6, b: 12, c: 360 }),
    );
    expect(plan(calls).profit).toBeCloseTo(204.503, 3);
    expect(plan({ ...calls, patience: "never" }).profit).toBeCloseTo(13.3475, 4);
    expect(plan({ ...gpus, rule: "best" })).toMatchObject(near({ price: 4.875, profit: 9.453125 }));
    // By brute force over Erlang C, with on-demand jobs in a queue of their own.
    expect(plan(gpus)).toMatchObject({ beta: 0, profit: expect.closeTo(9.19214, 5) });
    // By Cobham's formula the promise leaves room for 16/9 scans a day, which wait 3.75 h.
    expect(plan(scanner).profit).toBeCloseTo((16 / 9) * (450 - 50 * (16 / 9) - 25 * 1.75), 3);
    expect(inputsOf(exampleForm(PAPER_EXAMPLES[1], mark)).Sp).toBe(0.435);
  });
});

describe("a field", () => {
  it.each([
    ["Sp", "20 s", ".", 20 / 3600],
    ["Sp", "3:30", ".", 3.5 / 60],
    ["Sp", "90:00", ".", 1.5],
    ["Sp", "1:30:00", ".", 1.5],
    ["Sp", "7/2 min", ".", 3.5 / 60],
    ["Sp", "0,5", ".", 0.5],
    ["lp", "12/day", ".", 1.5],
    ["lp", "60/3.5", ".", 60 / 3.5],
    ["lp", "60/3,5 per min", ",", 3600 / 3.5],
    ["lp", "100/30 min", ".", 200],
    ["lp", "8*60", ".", 480],
    ["lp", "1.200", ".", 1.2],
    ["lp", "1.200", ",", 1200],
    ["lp", "1,200/h", ".", 1200],
    ["lp", "1,200/h", ",", 1.2],
    ["lp", "1 234,567", ".", 1234.567],
    ["lp", "1.200e3", ",", 1200],
    ["cost", "€300", ".", 300],
    ["cost", "1.200 €", ",", 1200],
    ["cost", "€600/4", ".", 150],
    ["servers", "5,000", ",", 5000],
    ["servers", "5.000", ".", 5000],
    ["level", "80", ".", 0.8],
    ["level", "0.8", ".", 0.8],
    ["waitCost", "€0.50/min", ".", 30],
    ["waitCost", "30 € per hour", ".", 30],
  ])("%s reads %s under the mark %s", (name, text, decimalMark, value) => {
    const { readings } = checkForm({ ...CALLS, hoursPerDay: "8", decimalMark, [name]: text });
    expect(readings[name]).toBeCloseTo(value, 10);
  });

  it("takes its decimal mark from the locale", () => {
    expect(["en-GB", "de-DE", "fr-FR", "de-CH"].map(decimalMarkOf)).toEqual([".", ",", ",", "."]);
  });

  it.each([
    [{ lp: "" }, { lp: "Current arrivals is needed." }],
    [{ lp: "1/0" }, { lp: expect.stringMatching(/^Current arrivals must be .* but it is "1\/0"\.$/) }],
    [{ serviceTime: "0" }, { serviceTime: expect.stringMatching(/^Handling time must be .*above 0/) }],
    [{ level: "0" }, { level: "Service level must be above 0." }],
    [{ cost: "$3" }, { cost: "Cost per customer is in $, but the currency is €." }],
    [{ ceiling: "5" }, { ceiling: expect.stringMatching(/^“Nobody buys at” must be above €5/) }],
    [{ lp: "12/day" }, { hoursPerDay: expect.stringMatching(/^How many hours a day are you open\?/) }],
    [{ per: "" }, { per: expect.stringMatching(/choose the time unit/) }],
  ])("says what is wrong with %j, at the control that mends it", (change, errors) => {
    const checked = checkForm({ ...CALLS, ...change });
    expect(checked.errors).toEqual(errors);
    expect(checked.inputs).toBeUndefined();
  });

  it.each(["lp", "waitCost", "hoursPerDay"])("%s refuses a pasted page, typed or stored", (name) => {
    const page = "1*".repeat(500_000) + "1";
    for (const form of [withText(CALLS, name, page), reviveForm({ ...CALLS, [name]: page }, ".")]) {
      expect(JSON.stringify(form).length).toBeLessThan(1000);
      expect(Object.keys(checkForm(withText(form, "per", "min")).errors)).toEqual([name]);
    }
  });

  it.each([
    [{ policy: "PR" }, "policy", /no formula when customers give up\. Set pre-emption to "No"/],
    [{ rule: "0.5" }, "rule", /Set priority rule to "best"/],
    [{ reserve: "2", rule: "in order" }, "reserve", /or leave servers in reserve out/],
    [{ reserve: "40" }, "reserve", /^Servers in reserve must be below servers \(40\)/],
    [{ newLevel: "70%" }, "newLevel", /Give new customers' promised wait/],
    [{ cost: "3/h", costPerTime: "4/h" }, "cost", /already gives the cost of handling time/],
    [{ knownPrice: "5/h" }, "knownPrice", /^“At a price of” must be/],
    [{ serverCost: "$28/h" }, "serverCost", /is in \$, but the currency is €/],
    [{ asked: "quote" }, "volume", /^Volume to quote is needed/],
    [{ asked: "quote", volume: "9000/month" }, "hoursPerDay", /^How many hours a day/],
    [{ asked: "quote", volume: "9000/month", hoursPerDay: "8" }, "daysPerWeek", /^How many days a week/],
  ])("refuses %j at %s, in the controls' words", (change, name, words) => {
    expect(checkForm({ ...CALLS, ...change }).errors).toEqual({ [name]: expect.stringMatching(words) });
  });

  it.each([
    [{ patience: "Never" }, { patience: "never" }],
    [{ newPatience: "never" }, { patience: 1 / 6, newPatience: "never" }],
    [{ level: "90/30" }, { level: 0.9, Sp: 30 / 3600 }],
    [{ newLevel: "70% in 2 min" }, { newLevel: 0.7, newSp: 2 / 60 }],
    [{ cost: "€3.50/min" }, { cost: 0, costPerTime: 210 }],
    [{ patience: "", rule: "0,25", decimalMark: "," }, { rule: 0.25 }],
    [{ patience: "", rule: "1" }, { rule: "in order" }],
  ])("reads %j", (change, terms) => {
    expect(inputsOf({ ...CALLS, ...change })).toMatchObject(near(terms));
  });

  it("leaves the promised wait alone until a level such as 90/30 is finished", () => {
    const typed = (...texts) => texts.reduce((form, text) => withText(form, "level", text), CALLS);
    expect(settled(typed("90/3", "90/30"))).toMatchObject({ level: "90%", Sp: "30 s" });
    expect(settled(typed("90/3", "90/", "90"))).toMatchObject({ level: "90", Sp: "20 s" });
    expect(withText(typed("90/30"), "Sp", "40 s")).toMatchObject({ level: "90%", Sp: "40 s" });
  });
});

describe("a quote", () => {
  it("needs no demand, and counts a month as 52/12 weeks of the open hours", () => {
    expect(inputsOf(QUOTE)).toMatchObject(
      near({
        volume: 9000 / 260,
        newServiceTime: 0.1,
        newLevel: 0.7,
        newSp: 1 / 60,
        serverCost: 28,
        shrinkage: 0.3,
      }),
    );
  });

  it("loses nothing when the question changes, and reads only its own fields", () => {
    const asked = withText(withWay({ ...CALLS, ceiling: "soon" }, { asked: "quote" }), "volume", "120/h");
    expect(inputsOf(asked).volume).toBe(120);
    const back = withText(withWay(asked, { asked: "price" }), "ceiling", "10");
    expect(back).toEqual({ ...CALLS, volume: "120/h" });
    expect(inputsOf(back)).toEqual(inputsOf(CALLS));
  });

  it("keeps its floor under another time unit, and converts the demand that it does not read", () => {
    const hourly = {
      ...QUOTE,
      serverCost: "€28",
      volume: "120",
      demandAs: "coefficients",
      a: "60",
      b: "6",
      c: "3600",
    };
    const byMinute = withText(hourly, "per", "min");
    expect(byMinute).toMatchObject({ serverCost: "€28/h", volume: "120/h", a: "1", b: "0.1", c: "1" });
    const [before, after] = [hourly, byMinute].map((form) => plan(inputsOf({ ...form, price: "" })));
    expect(after.price).toBeCloseTo(before.price, 6);
  });

  it("is asked for by a volume, and ended by a demand curve", () => {
    expect(withTerms(CALLS, { volume: 120 }).asked).toBe("quote");
    expect(withTerms(QUOTE, { servers: 41 }).asked).toBe("quote");
    expect(withTerms(QUOTE, { a: 100, b: 2, c: 3 })).toMatchObject({ asked: "price", volume: "9000/month" });
    expect(formOf(inputsOf(QUOTE), CALLS)).toMatchObject({ asked: "quote", a: "", b: "", c: "" });
  });

  it("is read from cells", () => {
    const cells = [
      ["Volume to quote", 9000, "per month"],
      ["New customers' service level", "70/60", ""],
      ["Cost per server (€ per day)", 224, ""],
      ["Patience", "never", ""],
      ["Priority rule", 0.5, ""],
      ["Hours per day", 8, ""],
      ["Days per week", 6, ""],
    ];
    const form = withTerms(CALLS, inputsInCells(cells));
    expect(form).toMatchObject({ asked: "quote", newLevel: "70%", newSp: "60 s" });
    expect(inputsOf(form)).toMatchObject(
      near({ volume: 9000 / 208, serverCost: 28, patience: "never", rule: 0.5 }),
    );
  });

  it("is not read from cells that give its promised wait twice over", () => {
    const cells = (wait) => [
      ["newLevel", "70/60"],
      ["newSp", wait],
    ];
    expect(() => inputsInCells(cells("30 s"))).toThrow(/"70\/60" already gives/);
    expect(withTerms(CALLS, inputsInCells(cells("1 min"))).newSp).toBe("60 s");
  });
});

describe("a change of time unit", () => {
  it.each(["linear", "exponential", "power"])(
    "keeps the price on a %s curve, and scales the profit",
    (curve) => {
      const hourly = { ...CASE_1, curve, b: "1.5", maxWait: "30" };
      const [before, after] = [hourly, withText(hourly, "per", "min")].map((form) => plan(inputsOf(form)));
      expect(after.price / before.price).toBeCloseTo(1, 5);
      expect((60 * after.profit) / before.profit).toBeCloseTo(1, 8);
    },
  );

  it("writes the old unit beside bare figures, and converts a, b and c there and back", () => {
    const bySecond = withText(CASE_1, "per", "s");
    expect(bySecond).toMatchObject({ lp: "8/h", mu: "10/h", Sp: "0.45 h" });
    expect(withText(bySecond, "per", "h")).toMatchObject({ a: "100", b: "0.2", c: "0.1" });
    expect(withText({ ...CALLS, waitCost: "€30" }, "per", "min").waitCost).toBe("€30/h");
  });

  it("asks for the hours in a day, and leaves a, b and c in the old unit until it has them", () => {
    const daily = withText(CASE_1, "per", "day");
    expect(Object.keys(checkForm(daily).errors)).toEqual(["hoursPerDay"]);
    const open = withText(withText(daily, "hoursPerDay", "1"), "hoursPerDay", "10");
    expect(inputsOf(open)).toMatchObject(near({ lp: 80, Sp: 0.045, a: 1000, b: 2, c: 10 }));
    expect(settled(open)).toMatchObject({ a: "1000", b: "2", c: "10", demandPer: "" });
  });
});

describe("the other way to say a thing", () => {
  it("keeps the demand and the handling time", () => {
    const restated = withWay(withWay(CALLS, { demandAs: "coefficients" }), { serviceAs: "rate" });
    expect(restated).toMatchObject({ a: "123.6", b: "12", c: "360" });
    expect(inputsOf(restated).mu).toBeCloseTo(60 / 3.5, 12);
    const asked = withWay(withWay(CASE_1, { demandAs: "questions" }), { serviceAs: "time" });
    expect(asked).toMatchObject({ serviceTime: "6 min", ceiling: "500", waitCost: "0.5/h" });
    expect(inputsOf(asked)).toMatchObject(near({ mu: 10, a: 100, b: 0.2, c: 0.1 }));
  });

  it("keeps the demand while the service level is being retyped", () => {
    const restated = withWay({ ...CALLS, level: "" }, { demandAs: "coefficients" });
    expect(restated).toMatchObject({ level: "", a: "123.6", b: "12", c: "360" });
  });

  it("never brings back answers that describe older coefficients", () => {
    const edited = withText(withWay(CALLS, { demandAs: "coefficients" }), "a", "240");
    expect(inputsOf(withWay(edited, { demandAs: "questions" })).a).toBeCloseTo(240, 9);
  });
});

describe("terms from another view", () => {
  it("keep their own unit, and leave the rest as it was", () => {
    const form = withTerms(CALLS, { lp: 11, mu: 0.25, margin: 0.05 }, { per: "min" });
    expect(form).toMatchObject({ per: "h", lp: "11/min", serviceTime: "4 min", margin: "5%" });
    expect(inputsOf(form)).toMatchObject(near({ lp: 660, mu: 15, margin: 0.05, a: 123.6 }));
  });

  it("bring a curve, converted to the pane's unit", () => {
    const form = withTerms(CALLS, { curve: "exponential", a: 2, b: 0.3, c: 0.1 }, { per: "min" });
    expect(inputsOf(form)).toMatchObject(near({ curve: "exponential", a: 120, b: 0.3, c: 6 }));
  });

  it("replace one coefficient, and keep the two that the answers gave", () => {
    expect(inputsOf(withTerms(CALLS, { c: 0.2 }, { per: "min" }))).toMatchObject(
      near({ a: 123.6, b: 12, c: 720 }),
    );
  });

  it("count a day as long as their own", () => {
    const form = withTerms(SCANNER, { lp: 48 }, { per: "day", hoursPerDay: 24 });
    expect(inputsOf(form)).toMatchObject(near({ lp: 20 }));
  });

  it("load in the user's own answers and caution, where those still say the same", () => {
    const present = { ...CALLS, caution: "It has a peak." };
    const loaded = (change) => formOf({ ...inputsOf(CALLS), ...change }, present);
    expect(loaded({ servers: 41 })).toMatchObject({
      demandAs: "questions",
      knownDemand: "60/h",
      caution: "It has a peak.",
    });
    expect(loaded({ a: 200, lp: 500 })).toMatchObject({ demandAs: "coefficients", a: "200", caution: "" });
    expect(loaded({ curve: "exponential" }).demandAs).toBe("coefficients");
    expect(loaded({ units: { per: "min", currency: "€" } })).toMatchObject({
      demandAs: "coefficients",
      caution: "",
    });
  });

  it.each([CALLS, GPUS, SCANNER, QUOTE, CASE_1])("load back as the contract that they were", (form) => {
    const { units, ...terms } = inputsOf(form);
    expect(inputsOf(formOf({ ...terms, units }, blankForm(",")))).toMatchObject({ ...near(terms), units });
  });
});

describe("a log's estimates", () => {
  const fit = { values: { lp: 99.7, mu: 9.64063 }, caution: "It has a peak." };

  it("keep the way in which the user gave the service", () => {
    expect(withFit(CALLS, fit)).toMatchObject({ serviceAs: "time", serviceTime: "6.22366 min" });
    expect(withFit(CASE_1, fit)).toMatchObject({ serviceAs: "rate", mu: "9.64063/h" });
    expect(withFit(CASE_1, { values: { mu: 12 } })).toMatchObject({ serviceAs: "rate", mu: "12/h" });
  });

  it("keep their caution for as long as the arrivals are the log's", () => {
    const fitted = withFit(CALLS, fit);
    const kept = [
      withText(fitted, "servers", "15"),
      withText(fitted, "per", "min"),
      withFit(fitted, { values: { a: 1, b: 1, c: 1 } }),
      reviveForm(fitted, ","),
    ];
    const gone = [
      withText(fitted, "lp", "200"),
      withTerms(fitted, { lp: 200 }),
      withFit(fitted, { values: { lp: 5 } }),
    ];
    expect(kept.map(({ caution }) => caution)).toEqual(kept.map(() => fit.caution));
    expect(gone.map(({ caution }) => caution)).toEqual(["", "", ""]);
  });
});

describe("the browser's storage", () => {
  const FIRST = {
    lp: "1.200",
    mu: "2,5",
    a: "1 000",
    b: "20%",
    c: "0.125",
    Sp: "4.375",
    scv: "1",
    servers: "5.000",
  };
  const revived = (store, mark) => reviveForm(store.form, mark, (key) => store[key]);

  it.each([".", ","])(
    "gives back the first release's inputs with their meaning, under the mark %s",
    (mark) => {
      const { inputs: planInputs } = checkForm(revived({ inputs: FIRST, policy: "NP" }, mark));
      expect(planInputs).toMatchObject({
        lp: 1.2,
        mu: 2.5,
        a: 1000,
        b: 0.2,
        c: 0.125,
        Sp: 4.375,
        servers: 5,
      });
      expect(planInputs).toMatchObject({
        policy: "NP",
        level: undefined,
        cost: 0,
        units: { per: undefined },
      });
    },
  );

  it("keeps the policy that the first release priced with, its wrong text and its statements", () => {
    expect(revived({ inputs: FIRST, policy: "PR" }, ".").policy).toBe("PR");
    const statements = { price: "10", wait: "0,5", demand: "30", ceiling: "25", waitCost: "8" };
    const form = revived({ inputs: { ...FIRST, scv: "2", Sp: "soon" }, policy: "PR", statements }, ".");
    expect(form).toMatchObject({ policy: "NP", Sp: "soon" });
    expect(checkForm(withWay(form, { demandAs: "questions" })).terms).toMatchObject({ a: 58, b: 2, c: 16 });
  });

  it("keeps a form's meaning when the browser's locale changes", () => {
    const form = { ...CALLS, lp: "1,200/h", cost: "1.125" };
    expect(inputsOf(revived({ form, inputs: FIRST }, ","))).toEqual(inputsOf(form));
  });

  it("opens whole a form that was stored before there were quotes, without the example's patience", () => {
    const later = ["asked", ...TERM_NAMES.slice(TERM_NAMES.indexOf("patience"))];
    const form = Object.fromEntries(Object.entries(CALLS).filter(([name]) => !later.includes(name)));
    expect(revived({ form }, ".")).toEqual({ ...CALLS, patience: "" });
    expect(plan(inputsOf(revived({ form }, "."))).profit).toBeCloseTo(13.3475, 4);
  });

  it("keeps a quote", () => {
    expect(revived({ form: JSON.parse(JSON.stringify(QUOTE)) }, ".")).toEqual(QUOTE);
  });

  it("takes a damaged decimal mark for the present one", () => {
    expect(revived({ form: { ...CALLS, lp: "1,200/h", decimalMark: "?" } }, ".").lp).toBe("1,200/h");
  });

  it.each([undefined, 3, "x", { Sp: 7 }])("opens on the call centre when it holds %j", (form) => {
    expect(revived({ form }, ".")).toEqual(CALLS);
  });
});
