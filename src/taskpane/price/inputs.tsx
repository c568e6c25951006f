import { type ReactNode, useState } from "react";
import { perTime, timeUnits } from "../../format/amounts.ts";
import { isBlank } from "../../input/input-error.ts";
import { TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { parseTimeUnit, UNIT_NAMES } from "../../input/time/time-units.ts";
import type { Curve } from "../../model/plan/demand.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { ChoiceField, RadioField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Section, Sections } from "../components/layout.tsx";
import { TextButton, ViewLink } from "../components/links.tsx";
import { USUAL_LEVEL, withText, withWay } from "../form/change.ts";
import { fallbackOf, QUESTION_NAMES, type Ways } from "../form/fields.ts";
import { PolicyField, TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";
import { Sources } from "./sources.tsx";

const IN_SIGHT: readonly TermName[] = [
  ...(["per", "currency", "hoursPerDay", "lp", "serviceTime", "mu", "servers", "policy"] as const),
  ...(["level", "Sp", "curve", "a", "b", "c", "cost"] as const),
];

const RARER = TERM_NAMES.filter((name) => !IN_SIGHT.includes(name));

const CURRENCIES = ["$", "€", "£", "¥", "₹", "CHF", "kr", "zł", "R$", "A$", "C$"];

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
  const { form, errors, terms, units, edit } = useWorkspace();
  const periods = Object.entries(UNIT_NAMES).map(([value, name]) => ({ value, label: `Per ${name}` }));
  const signs = [...new Set([...CURRENCIES, units.currency ?? ""])].filter(Boolean);
  const hasDays = form.per === "day" || errors.hoursPerDay !== undefined || !isBlank(form.hoursPerDay);
  return (
    <Section title="Your queue today">
      <Fields>
        <TermField name="lp" placeholder="600/h" />
        {form.serviceAs === "time" ? (
          <TermField name="serviceTime" placeholder="3:30" />
        ) : (
          <TermField name="mu" />
        )}
        <TermField name="servers" hint="agents or machines" />
        <PolicyField
          value={terms.policy}
          onChange={(policy) => edit((present) => withText(present, "policy", policy))}
        />
        <ChoiceField
          label={TERMS.per.label}
          value={units.per ?? ""}
          options={units.per ? periods : [{ value: "", label: "Not named" }, ...periods]}
          error={errors.per}
          onChange={(per) => edit((present) => withText(present, "per", per))}
        />
        <ChoiceField
          label={TERMS.currency.label}
          value={units.currency ?? ""}
          options={[{ value: "", label: "None" }, ...signs.map((sign) => ({ value: sign, label: sign }))]}
          error={errors.currency}
          onChange={(sign) => edit((present) => withText(present, "currency", sign))}
        />
      </Fields>
      <Needed when={hasDays}>
        <TermField name="hoursPerDay" hint="How many hours a day you are open" />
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
      <Fields>
        {form.promiseAs === "level" && <TermField name="level" hint="of current customers" />}
        <TermField name="Sp" placeholder="20 s" />
      </Fields>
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
      <Fields>
        {(isAsked ? QUESTION_NAMES : (["a", "b", "c", "curve"] as const)).map((name) => (
          <TermField key={name} name={name} hint={name === "ceiling" ? "with that wait" : undefined} />
        ))}
        <TermField name="cost" placeholder="0" />
      </Fields>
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

/** What a blank field stands for. */
function placeholderOf(name: TermName): string {
  const fallback = fallbackOf(name);
  return typeof fallback === "number" ? String(fallback) : name === "price" ? "the best" : "none";
}

function RarerTerms(): ReactNode {
  const { form, errors, readings } = useWorkspace();
  const inUse = RARER.filter((name) => errors[name] !== undefined || readings[name] !== fallbackOf(name));
  return (
    <Folded
      title={inUse.length > 0 ? `More terms (${inUse.length} in use)` : "More terms"}
      open={inUse.length > 0}
    >
      <Fields>
        {RARER.map((name) => (
          <TermField key={name} name={name} placeholder={placeholderOf(name)} />
        ))}
      </Fields>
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
