import { type ReactNode, useEffect, useRef, useState } from "react";
import { perTime, timeUnits } from "../../format/amounts.ts";
import { isBlank } from "../../input/input-error.ts";
import { type Term, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { parseTimeUnit } from "../../input/time/time-units.ts";
import type { Curve } from "../../model/plan/demand.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { RadioField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Section, Sections } from "../components/layout.tsx";
import { TextButton, ViewLink } from "../components/links.tsx";
import { USUAL_LEVEL, withWay } from "../form/change.ts";
import {
  COEFFICIENTS,
  fallbackOf,
  type FieldName,
  isInUse,
  isQuestion,
  QUESTION_NAMES,
  UNIT_LENGTHS,
  type Ways,
} from "../form/fields.ts";
import { TermField, type TermFieldProps } from "../form/term-field.tsx";
import { useWorkspace, type Workspace } from "../workspace.ts";
import { Sources } from "./sources.tsx";

const QUEUE_TERMS: readonly FieldName[] = ["lp", "mu", "serviceTime", "servers", "patience", "policy", "per"];
const PROMISE_TERMS: readonly FieldName[] = ["level", "Sp"];
const DEMAND_TERMS: readonly FieldName[] = [...QUESTION_NAMES, ...COEFFICIENTS, "curve", "cost", "currency"];
const PROSPECT_TERMS: readonly FieldName[] = [
  "volume",
  "newServiceTime",
  "newLevel",
  "newSp",
  "newMaxAbandon",
];
const MONEY_TERMS: readonly FieldName[] = ["serverCost", "shrinkage", "price", "currency"];

const ALWAYS_PLACED = [...QUEUE_TERMS, ...PROMISE_TERMS, ...UNIT_LENGTHS];

/** The fields that each question keeps in sight. Any other term is folded away under its subject. */
const IN_SIGHT: Record<Ways["asked"], readonly FieldName[]> = {
  price: [...ALWAYS_PLACED, ...DEMAND_TERMS],
  quote: [...ALWAYS_PLACED, ...PROSPECT_TERMS, ...MONEY_TERMS],
};

const SUBJECT_TITLES: Record<Term["subject"], string> = {
  queue: "Your queue",
  promise: "Your promise",
  demand: "A fixed price",
  "new customers": "New customers’ own terms",
  costs: "Costs and staff",
  limits: "Limits and the rule",
  units: "Units",
};

type Prompts = Partial<Record<FieldName, Omit<TermFieldProps, "name">>>;

const AS_CURRENT = "as current ones";

/** A field that is not here takes its words from its declaration. */
const PROMPTS: Prompts = {
  lp: { placeholder: "600/h" },
  serviceTime: { placeholder: "3:30" },
  servers: { hint: "agents or machines" },
  patience: { hint: "until they give up", placeholder: "never" },
  level: { hint: "of current customers", placeholder: "80%" },
  Sp: { placeholder: "20 s" },
  ceiling: { hint: "with that wait" },
  price: { placeholder: "the best" },
  volume: { placeholder: "9000/month" },
  newServiceTime: { placeholder: AS_CURRENT },
  newScv: { placeholder: AS_CURRENT },
  newPatience: { hint: "until they give up", placeholder: AS_CURRENT },
  newLevel: { hint: "served in time" },
  newMaxAbandon: { hint: "may give up, at most" },
  serverCost: { hint: "paid" },
  shrinkage: { hint: "of paid time is lost" },
  hoursPerDay: { hint: "that you are open" },
  daysPerWeek: { hint: "that you are open" },
};

/** The words that depend on the other fields. */
function promptsFor({ form, terms }: Workspace): Prompts {
  const givesUp = (patience: unknown): boolean => typeof patience === "number";
  const idle = (limit: unknown, patience: unknown): { hint: string } | undefined =>
    limit && !givesUp(patience) ? { hint: "has no effect without a patience" } : undefined;
  return {
    price: form.asked === "quote" ? { hint: "per customer", placeholder: "not set" } : undefined,
    serverCost: isBlank(form.serverCost) ? { hint: "such as 28/h" } : undefined,
    maxAbandon: idle(terms.maxAbandon, terms.patience),
    abandonCost: idle(terms.abandonCost, terms.patience),
    newMaxAbandon: idle(terms.newMaxAbandon, terms.newPatience ?? terms.patience),
    newLevel: isBlank(form.newLevel) ? { hint: "such as 70% or 70/60" } : undefined,
    newServiceTime: isBlank(form.newServiceTime) ? { hint: "such as 6 min" } : undefined,
    newSp: { hint: terms.newLevel ? "at most" : "on average" },
  };
}

/** What a blank field stands for. */
function placeholderOf(name: FieldName): string | undefined {
  if (isQuestion(name) || !("fallback" in TERMS[name])) return undefined;
  return typeof fallbackOf(name) === "number" ? String(fallbackOf(name)) : "not set";
}

/** Leaves out the fields of a way that is not in use. */
function TermFields({ names }: { names: readonly FieldName[] }): ReactNode {
  const workspace = useWorkspace();
  const prompts = promptsFor(workspace);
  return (
    <Fields>
      {names
        .filter((name) => isInUse(name, workspace.form))
        .map((name) => (
          <TermField
            key={name}
            name={name}
            placeholder={placeholderOf(name)}
            {...PROMPTS[name]}
            {...prompts[name]}
          />
        ))}
    </Fields>
  );
}

const ASKED_OPTIONS = [
  { value: "price", label: "Set a price" },
  { value: "quote", label: "Quote for a volume" },
] as const;

export function Inputs(): ReactNode {
  const { form, edit } = useWorkspace();
  const [wantsHours, setWantsHours] = useState(false);
  const isQuote = form.asked === "quote";
  return (
    <Sections>
      <Sources>
        <RadioField
          name="Your question"
          value={form.asked}
          options={ASKED_OPTIONS}
          onChange={(asked) => edit((present) => withWay(present, { asked }))}
        />
      </Sources>
      {isQuote && (
        <>
          <Section title="What they ask for">
            <TermFields names={PROSPECT_TERMS} />
          </Section>
          <Section title="Your hours, costs and price">
            <TermFields names={[...UNIT_LENGTHS, ...MONEY_TERMS]} />
          </Section>
        </>
      )}
      <Section title="Your queue today">
        <TermFields names={QUEUE_TERMS} />
        {!isQuote && <OpenHours isWanted={wantsHours} onLeave={() => setWantsHours(false)} />}
      </Section>
      <Promised />
      {!isQuote && <Demand />}
      <RarerTerms>
        {!isQuote && isBlank(form.daysPerWeek) && (
          <Hint>
            <TextButton onClick={() => setWantsHours(true)}>
              Give your open hours, for the profit per year
            </TextButton>
          </Hint>
        )}
      </RarerTerms>
    </Sections>
  );
}

function WayLink({ to, children }: { to: Partial<Ways>; children: string }): ReactNode {
  const { edit } = useWorkspace();
  return <TextButton onClick={() => edit((form) => withWay(form, to))}>{children}</TextButton>;
}

/** In sight once a figure needs them. They stay while they have the focus, so that one can be emptied and retyped. */
function OpenHours({ isWanted, onLeave }: { isWanted: boolean; onLeave: () => void }): ReactNode {
  const { form, errors } = useWorkspace();
  const [hasFocus, setHasFocus] = useState(false);
  const fields = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isWanted) fields.current?.querySelector("input")?.focus();
  }, [isWanted]);
  const isNeeded = form.per === "day" || UNIT_LENGTHS.some((name) => errors[name] ?? !isBlank(form[name]));
  const leave = (): void => {
    setHasFocus(false);
    onLeave();
  };
  return (
    (isNeeded || isWanted || hasFocus) && (
      <div
        ref={fields}
        onFocus={() => setHasFocus(true)}
        onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || leave()}
      >
        <TermFields names={UNIT_LENGTHS} />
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
      <TermFields names={DEMAND_TERMS} />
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

function RarerTerms({ children }: { children: ReactNode }): ReactNode {
  const { form, errors, readings } = useWorkspace();
  const folded = TERM_NAMES.filter((name) => isInUse(name, form) && !IN_SIGHT[form.asked].includes(name));
  const fold = (title: string, names: readonly TermName[]): { title: string; open: boolean } => {
    const { length } = names.filter(
      (name) => errors[name] !== undefined || readings[name] !== fallbackOf(name),
    );
    return { title: length > 0 ? `${title} (${length} in use)` : title, open: length > 0 };
  };
  return (
    <Folded {...fold("More terms", folded)}>
      {Object.entries(SUBJECT_TITLES).map(([subject, title]) => {
        const names = folded.filter((name) => TERMS[name].subject === subject);
        return (
          names.length > 0 && (
            <Folded key={subject} {...fold(title, names)} isMinor>
              <TermFields names={names} />
            </Folded>
          )
        );
      })}
      {children}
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
