import { type ReactNode, useState } from "react";
import { perTime, timeUnits } from "../../format/amounts.ts";
import { isBlank } from "../../input/input-error.ts";
import { declarationOf, type Measure, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { parseTimeUnit } from "../../input/time/time-units.ts";
import type { Curve } from "../../model/plan/demand.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { RadioField } from "../components/fields.tsx";
import { FieldGroup, Fields, Folded, Hint, Section, Sections } from "../components/layout.tsx";
import { TextButton, ViewLink } from "../components/links.tsx";
import { USUAL_LEVEL, withWay } from "../form/change.ts";
import {
  capitalized,
  fallbackOf,
  type FieldName,
  isInUse,
  isQuestion,
  QUESTION_NAMES,
  UNIT_LENGTHS,
  type Ways,
} from "../form/fields.ts";
import { TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";
import { Sources } from "./sources.tsx";

/** Within a subject, fields follow this order of their measures, and then that of their declarations. */
const MEASURE_ORDER: readonly Measure[] = ["share", "rate", "time", "number", "money rate", "money", "text"];

const SUBJECTS = [...new Set(TERM_NAMES.map((name) => TERMS[name].subject))];

const placeOf = (name: TermName): number => MEASURE_ORDER.indexOf(TERMS[name].measure);

function termsAbout(subject: string, isBasic: boolean): TermName[] {
  return TERM_NAMES.filter(
    (name) => TERMS[name].subject === subject && Boolean(declarationOf(name).isBasic) === isBasic,
  ).sort((first, second) => placeOf(first) - placeOf(second));
}

const basic = (...subjects: string[]): TermName[] => subjects.flatMap((subject) => termsAbout(subject, true));

const QUEUE_TERMS = basic("queue", "units").filter((name) => !UNIT_LENGTHS.includes(name));
const PROMISE_TERMS = basic("promise");
const LENGTH_TERMS = basic("units").filter((name) => UNIT_LENGTHS.includes(name));
const SALE_TERMS = basic(...SUBJECTS.filter((subject) => !["queue", "units", "promise"].includes(subject)));
const RARE_TERMS = SUBJECTS.map((subject) => ({ subject, names: termsAbout(subject, false) }));

/** A field that is not here takes its hint and its placeholder from its declaration. */
const PROMPTS: Partial<Record<FieldName, { hint?: string; placeholder?: string }>> = {
  lp: { placeholder: "600/h" },
  serviceTime: { placeholder: "3:30" },
  servers: { hint: "agents or machines" },
  level: { hint: "of current customers", placeholder: "80%" },
  Sp: { placeholder: "20 s" },
  ceiling: { hint: "with that wait" },
  price: { placeholder: "the best" },
  hoursPerDay: { hint: "How many hours a day you are open" },
};

/** What a blank field stands for. */
function placeholderOf(name: FieldName): string | undefined {
  if (isQuestion(name) || !("fallback" in TERMS[name])) return undefined;
  return typeof fallbackOf(name) === "number" ? String(fallbackOf(name)) : "not set";
}

/** Leaves out the fields of a way that is not in use. */
function TermFields({ names }: { names: readonly FieldName[] }): ReactNode {
  const { form } = useWorkspace();
  return (
    <Fields>
      {names
        .filter((name) => isInUse(name, form))
        .map((name) => (
          <TermField key={name} name={name} placeholder={placeholderOf(name)} {...PROMPTS[name]} />
        ))}
    </Fields>
  );
}

export function Inputs(): ReactNode {
  return (
    <Sections>
      <Sources />
      <Queue />
      <Promised />
      <Demand />
      <RarerTerms />
    </Sections>
  );
}

function WayLink({ to, children }: { to: Partial<Ways>; children: string }): ReactNode {
  const { edit } = useWorkspace();
  return <TextButton onClick={() => edit((form) => withWay(form, to))}>{children}</TextButton>;
}

function Queue(): ReactNode {
  const { form, errors } = useWorkspace();
  const hasDays = form.per === "day" || LENGTH_TERMS.some((name) => errors[name] ?? !isBlank(form[name]));
  return (
    <Section title="Your queue today">
      <TermFields names={QUEUE_TERMS} />
      <Needed when={hasDays}>
        <TermFields names={LENGTH_TERMS} />
      </Needed>
    </Section>
  );
}

/** Stays while it has the focus, or emptying a field to retype it would take the field away. */
function Needed({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  const [hasFocus, setHasFocus] = useState(false);
  return (
    (when || hasFocus) && (
      <div onFocus={() => setHasFocus(true)} onBlur={() => setHasFocus(false)}>
        {children}
      </div>
    )
  );
}

function Promised(): ReactNode {
  const { form, terms, edit } = useWorkspace();
  return (
    <Section title="Your promise to current customers">
      <RadioField
        name="Kind of promise"
        value={form.promiseAs}
        options={[
          { value: "mean", label: "On average within…" },
          { value: "level", label: `${displayTerm("level", terms.level ?? USUAL_LEVEL, {})} within…` },
        ]}
        onChange={(promiseAs) => edit((present) => withWay(present, { promiseAs }))}
      />
      <TermFields names={PROMISE_TERMS} />
    </Section>
  );
}

const FORMULAS: Record<Curve, string> = {
  linear: "a − b × price − c × wait",
  exponential: "a × e^(−b × price − c × wait)",
  power: "a × price^(−b) × e^(−c × wait)",
};

function Demand(): ReactNode {
  const { form, terms, units } = useWorkspace();
  const isAsked = form.demandAs === "questions";
  const own = { per: parseTimeUnit(form.demandPer) ?? units.per };
  return (
    <Section title="The new customers">
      <TermFields names={[...QUESTION_NAMES, ...SALE_TERMS]} />
      {!isAsked && (
        <Hint>
          Demand {perTime(own)} is {FORMULAS[terms.curve ?? "linear"]}, with the wait in {timeUnits(own)}.
        </Hint>
      )}
      <Hint>
        <ViewLink to="data">Estimate from your data</ViewLink>, or{" "}
        {isAsked ? (
          <WayLink to={{ demandAs: "coefficients" }}>give a, b and c</WayLink>
        ) : (
          <WayLink to={{ demandAs: "questions" }}>answer three questions</WayLink>
        )}
        .
      </Hint>
    </Section>
  );
}

function RarerTerms(): ReactNode {
  const { form, errors, readings } = useWorkspace();
  const inUse = RARE_TERMS.flatMap(({ names }) => names).filter(
    (name) => errors[name] !== undefined || readings[name] !== fallbackOf(name),
  );
  return (
    <Folded
      title={inUse.length > 0 ? `More terms (${inUse.length} in use)` : "More terms"}
      open={inUse.length > 0}
    >
      {RARE_TERMS.filter(({ names }) => names.length > 0).map(({ subject, names }) => (
        <FieldGroup key={subject} title={capitalized(subject)}>
          <TermFields names={names} />
        </FieldGroup>
      ))}
      <Hint>
        {form.serviceAs === "time" ? (
          <WayLink to={{ serviceAs: "rate" }}>Give a service rate instead of the handling time</WayLink>
        ) : (
          <WayLink to={{ serviceAs: "time" }}>Give a handling time instead of the service rate</WayLink>
        )}
      </Hint>
    </Folded>
  );
}
