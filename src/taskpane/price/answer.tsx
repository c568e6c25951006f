import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircleFilled, ErrorCircleFilled, WarningFilled } from "@fluentui/react-icons";
import { type ReactNode, useMemo } from "react";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatPercent } from "../../format/numbers.ts";
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { fewestServers } from "../../model/plan/promise.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { saleFigures } from "../../report/plan/figures.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { isFragile, saferPlan } from "../../report/plan/risk.ts";
import { WIDE } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import type { TermValues } from "../form/change.ts";
import { inControlWords } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";

const useStyles = makeStyles({
  // Its height is fixed, so that the fields under it stay put while the user types.
  figures: {
    display: "flex",
    justifyContent: "space-between",
    gap: "10px",
    height: "58px",
    margin: 0,
    whiteSpace: "nowrap",
    [WIDE]: { height: "72px", justifyContent: "start", gap: "44px" },
  },
  caption: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "15px",
    color: tokens.colorNeutralForeground3,
  },
  figure: {
    margin: 0,
    fontSize: "calc(22px * var(--fit, 1))",
    lineHeight: "28px",
    fontWeight: tokens.fontWeightSemibold,
    "@media (min-width: 400px)": { fontSize: "calc(26px * var(--fit, 1))" },
    [WIDE]: { fontSize: "min(34px, 3.6vw * var(--fit, 1))", lineHeight: "42px" },
  },
  headline: { alignSelf: "center", whiteSpace: "normal", "--fit": "0.8" },
  profit: { color: tokens.colorBrandForeground1 },
  dimmed: { color: tokens.colorNeutralForeground4, fontWeight: tokens.fontWeightRegular },
  verdict: {
    display: "flex",
    gap: "6px",
    minHeight: "32px",
    margin: "6px 0 0",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "16px",
    overflowWrap: "anywhere",
  },
  // The whole of a long message is at its field, or under "Why not".
  twoLines: { display: "-webkit-box", WebkitBoxOrient: "vertical", WebkitLineClamp: 2, overflow: "hidden" },
  icon: { flexShrink: 0, fontSize: "16px" },
});

const ICONS = {
  good: { Icon: CheckmarkCircleFilled, color: tokens.colorStatusSuccessForeground1 },
  warning: { Icon: WarningFilled, color: tokens.colorStatusWarningForeground3 },
  error: { Icon: ErrorCircleFilled, color: tokens.colorStatusDangerForeground1 },
};

interface Verdict {
  readonly tone: keyof typeof ICONS;
  readonly text: string;
  /** One click that mends it. */
  readonly cure?: { readonly label: string; readonly change: TermValues };
}

export interface Priced {
  readonly inputs: PlanInputsWithUnits;
  readonly best: Plan;
}

/** The three figures, and the one thing to know about them. While a field is wrong they are the last valid ones. */
export function Answer({ priced }: { priced: Priced | undefined }): ReactNode {
  const styles = useStyles();
  const { errors, form, apply } = useWorkspace();
  const [error] = Object.values(errors);
  const own = useMemo(() => priced && verdictOn(priced, form.caution !== ""), [priced, form.caution]);
  const { tone, text, cure }: Verdict = error || !own ? { tone: "error", text: error ?? "" } : own;
  const { Icon, color } = ICONS[tone];
  return (
    <div role="status" aria-label="Answer">
      <Figures priced={priced} isStale={error !== undefined} />
      <p className={styles.verdict}>
        <Icon className={styles.icon} style={{ color }} />
        <span className={cure ? undefined : styles.twoLines}>
          {text} {cure && <TextButton onClick={() => apply(cure.change)}>{cure.label}</TextButton>}
        </span>
      </p>
    </div>
  );
}

/** How many characters of figures a narrow pane holds at full size. */
const ROOM = 16;

function Figures({ priced, isStale }: { priced: Priced | undefined; isStale: boolean }): ReactNode {
  const styles = useStyles();
  const look = (...extra: (string | false)[]): string =>
    mergeClasses(styles.figure, ...extra, isStale && styles.dimmed);
  if (priced?.best.status !== "sale") {
    const headline = priced?.best.status === "infeasible" ? "The promise cannot be kept" : "Nothing to sell";
    return (
      <div className={styles.figures}>
        <p className={look(styles.headline)}>{priced ? headline : "Complete the inputs"}</p>
      </div>
    );
  }
  const { price, rate, profit } = saleFigures(priced.inputs, priced.best);
  const period = perTime(priced.inputs.units);
  const fit = Math.min(1, ROOM / (price + rate + profit).length);
  return (
    <dl className={styles.figures} style={{ ["--fit" as string]: fit }}>
      {[
        ["Price", price, "per customer"],
        ["New customers", rate, period],
        ["Profit", profit, period],
      ].map(([label, figure, unit]) => (
        <div key={label}>
          <dt className={styles.caption}>{label}</dt>
          <dd className={look(label === "Profit" && styles.profit)}>{figure}</dd>
          <dd className={styles.caption}>{unit}</dd>
        </div>
      ))}
    </dl>
  );
}

function verdictOn({ inputs, best }: Priced, isUnsteady: boolean): Verdict {
  const promise = describePromise(inputs);
  if (best.status === "infeasible") {
    const servers = fewestServers(inputs, LIMITS.servers);
    const margin = inputs.margin > 0 ? " with your safety margin" : ", even with nobody new";
    const cure =
      servers === undefined ? undefined : { label: `Use ${countOfServers(servers)}`, change: { servers } };
    return {
      tone: "error",
      text: `${countOfServers(inputs.servers)} cannot give ${promise}${margin}.`,
      cure,
    };
  }
  if (best.status === "no-admission")
    return { tone: "warning", text: inControlWords(whyNoPlan(inputs, best).reason) };
  const utilization = `${formatPercent(best.utilization)} utilization`;
  if (!isFragile(best)) {
    if (isUnsteady)
      return {
        tone: "warning",
        text: "Your log’s arrivals are not steady, so the promise may break at busy times.",
      };
    const isEstimate = approximations(inputs, best).length > 0;
    const text = `Keeps your promise of ${promise}, at ${utilization}.`;
    return isEstimate ? { tone: "warning", text: `Partly an estimate. ${text}` } : { tone: "good", text };
  }
  const safer = saferPlan(inputs, best);
  if (!safer)
    return { tone: "warning", text: `Fragile: at ${utilization} a small error overloads the queue.` };
  const kept = `At ${formatPercent(safer.sale.utilization)} you keep ${formatAmount(safer.sale.profit, inputs.units)}.`;
  return {
    tone: "warning",
    text: `Fragile at ${utilization}. ${kept}`,
    cure: { label: "Use the safer plan", change: safer.change },
  };
}
