import fc from "fast-check";
import { expect, it } from "vitest";
import { variableTerms } from "../../src/assessment/what-if-axes.ts";
import { figuresOf, serviceTable } from "../../src/report/plan/figures.ts";
import { describeInputs } from "../../src/report/plan/inputs.ts";
import {
  describeLever,
  describeRisk,
  describeSaferPlan,
  describeSimplerRule,
} from "../../src/report/plan/outlook.ts";
import { JOBS } from "../../src/taskpane/background/jobs.ts";
import { BUSINESS_EXAMPLES, exampleForm, PAPER_EXAMPLES } from "../../src/taskpane/examples.ts";
import { settled, withText, withWay } from "../../src/taskpane/form/change.ts";
import { FIELD_NAMES, isInUse, WAYS } from "../../src/taskpane/form/fields.ts";
import { checkForm } from "../../src/taskpane/form/read.ts";
import { readAxis } from "../../src/taskpane/what-if/axis.ts";
import { fuzzRuns } from "../support/fuzz.ts";

const FIGURES = [
  "",
  "0",
  "1",
  "2",
  "0.5",
  "0.001",
  "1e-6",
  "99.9",
  "100",
  "5000",
  "1e6",
  "-3",
  "1.200",
  "60/3.5",
];
const OTHERS = [
  "20 s",
  "3:30",
  "12/day",
  "€300",
  "$2/min",
  "95%",
  "1/0",
  "soon",
  "power",
  "exponential",
  "current first",
  "in order",
  "never",
  "80/20",
  "3.50/h",
  "9000/month",
];

const change = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom(...FIELD_NAMES), fc.constantFrom(...FIGURES, ...OTHERS)) },
  fc.tuple(fc.constant("per"), fc.constantFrom("s", "min", "h", "day")),
  fc.tuple(fc.constant("policy"), fc.constantFrom("PR", "NP")),
  fc.constantFrom(...Object.entries(WAYS).flatMap(([name, ways]) => ways.map((way) => [name, way]))),
);

const changed = (form, [name, text]) =>
  name in WAYS ? withWay(form, { [name]: text }) : settled(withText(form, name, text));

const start = fc
  .tuple(fc.constantFrom(...BUSINESS_EXAMPLES, ...PAPER_EXAMPLES), fc.constantFrom(".", ","))
  .map(([example, mark]) => ({ ...exampleForm(example, mark), hoursPerDay: "10", daysPerWeek: "5" }));

it("gives a contract or an error at a field in sight, whatever is typed", () => {
  fc.assert(
    fc.property(start, fc.array(change), (first, changes) => {
      const form = changes.reduce(changed, first);
      const { inputs, errors } = checkForm(form);
      expect(Object.keys(errors).length === 0).toBe(inputs !== undefined);
      expect(Object.keys(errors).filter((name) => !isInUse(name, form))).toEqual([]);
    }),
    fuzzRuns(1000),
  );
});

it("says everything about any valid form in plain figures", () => {
  const keptIfValid = (form, next) => (checkForm(changed(form, next)).inputs ? changed(form, next) : form);
  fc.assert(
    fc.property(start, fc.array(change, { minLength: 6, maxLength: 14 }), (first, changes) => {
      const { inputs, units } = checkForm(changes.reduce(keptIfValid, first));
      const assessment = JOBS.assess(inputs);
      const { recommendation: best, decision, today, withPlan, risk, saferPlan, simplerRule } = assessment;
      const sentences = [
        decision,
        assessment.quoted?.decision,
        describeInputs(inputs),
        best.status === "sale" && [
          figuresOf(best),
          serviceTable(inputs, [today, withPlan]),
          describeRisk(best, risk),
        ],
        saferPlan && describeSaferPlan(best, saferPlan),
        simplerRule && describeSimplerRule(simplerRule, inputs),
        assessment.levers.map((lever) => describeLever(lever, assessment)),
      ];
      expect(JSON.stringify(sentences)).not.toMatch(/NaN|undefined|Infinity|\de[-+]\d/);

      const { byPrice, byPromise, byVolume } = JOBS.charts(assessment);
      const plotted = [
        byPrice?.prices,
        byPrice?.profits,
        byPromise?.promises,
        byPromise?.PR,
        byPromise?.NP,
        byVolume?.shared,
        byVolume?.ownTeam,
      ].flat();
      expect(plotted.filter((value) => !Number.isFinite(value ?? 0))).toEqual([]);
      expect(
        variableTerms(inputs).filter((input) => !(readAxis(inputs, units, input, {}, 7).values?.length > 1)),
      ).toEqual([]);
    }),
    fuzzRuns(150),
  );
});
