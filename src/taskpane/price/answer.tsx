import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircleFilled, ErrorCircleFilled, WarningFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Recommendation } from "../../assessment/recommendation.ts";
import { isFragile, type SaferPlan } from "../../assessment/risk.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatPercent } from "../../format/numbers.ts";
import { figuresOf } from "../../report/plan/figures.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import type { ResultOf } from "../background/jobs.ts";
import { useJob } from "../background/use-job.tsx";
import { Dimmed, WIDE } from "../components/layout.tsx";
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
  waiting: { height: "96px", [WIDE]: { height: "110px" } },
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

/** The three figures, and the one thing to know about them. While a field is wrong they are the last valid ones. */
export function Answer({ saferPlan }: { saferPlan: SaferPlan | undefined }): ReactNode {
  const styles = useStyles();
  const { errors, form, lastValidInputs, apply } = useWorkspace();
  const { done, failure, isStale } = useJob("decide", lastValidInputs);
  const error = Object.values(errors)[0] ?? (failure && inControlWords(failure));
  if (!done && !error) return <div className={styles.waiting} aria-busy />;
  const { tone, text, cure }: Verdict =
    done && !error
      ? verdictOn(done.result, saferPlan, form.caution !== "")
      : { tone: "error", text: error ?? "" };
  const { Icon, color } = ICONS[tone];
  return (
    <Dimmed when={isStale && !error}>
      <div role="status" aria-label="Answer">
        <Figures best={done?.result.best} isStale={error !== undefined} />
        <p className={styles.verdict}>
          <Icon className={styles.icon} style={{ color }} />
          <span className={cure ? undefined : styles.twoLines}>
            {text}{" "}
            {cure && (
              <TextButton disabled={isStale} onClick={() => apply(cure.change)}>
                {cure.label}
              </TextButton>
            )}
          </span>
        </p>
      </div>
    </Dimmed>
  );
}

/** How many characters of figures a narrow pane holds at full size. */
const FULL_SIZE_CHARACTERS = 16;

function Figures({ best, isStale }: { best: Recommendation | undefined; isStale: boolean }): ReactNode {
  const styles = useStyles();
  const figureClass = (...extra: (string | false)[]): string =>
    mergeClasses(styles.figure, ...extra, isStale && styles.dimmed);
  if (best?.status !== "sale") {
    const headline = best?.status === "infeasible" ? "The promise cannot be kept" : "Nothing to sell";
    return (
      <div className={styles.figures}>
        <p className={figureClass(styles.headline)}>{best ? headline : "Complete the inputs"}</p>
      </div>
    );
  }
  const { price, rate, profit } = figuresOf(best);
  const period = perTime(best.inputs.units);
  const fit = Math.min(1, FULL_SIZE_CHARACTERS / (price + rate + profit).length);
  return (
    <dl className={styles.figures} style={{ ["--fit" as string]: fit }}>
      {[
        ["Price", price, "per customer"],
        ["New customers", rate, period],
        ["Profit", profit, period],
      ].map(([label, figure, unit]) => (
        <div key={label}>
          <dt className={styles.caption}>{label}</dt>
          <dd className={figureClass(label === "Profit" && styles.profit)}>{figure}</dd>
          <dd className={styles.caption}>{unit}</dd>
        </div>
      ))}
    </dl>
  );
}

const UNSTEADY = "Your log’s arrivals are not steady, so the promise may break at busy times.";

function verdictOn(
  { best, decision, isApproximate }: ResultOf<"decide">,
  safer: SaferPlan | undefined,
  isUnsteady: boolean,
): Verdict {
  const { inputs } = best;
  const promise = describePromise(inputs);
  if (best.status !== "sale") {
    if (best.obstacle.cause !== "infeasible") return { tone: "warning", text: decision.offer };
    const servers = best.obstacle.fewestServers;
    const margin = inputs.margin > 0 ? " with your safety margin" : ", even with nobody new";
    const text = `${countOfServers(inputs.servers)} cannot give ${promise}${margin}.`;
    const cure = servers ? { label: `Use ${countOfServers(servers)}`, change: { servers } } : undefined;
    return { tone: "error", text, cure };
  }
  const utilization = `${figuresOf(best).utilization} utilization`;
  if (isFragile(inputs, best)) {
    const outcome = safer
      ? `At ${formatPercent(safer.sale.utilization)} you keep ${formatAmount(safer.sale.profit, inputs.units)}.`
      : "A small error overloads the queue.";
    const cure = safer && { label: "Use the safer plan", change: safer.change };
    return { tone: "warning", text: `Fragile at ${utilization}. ${outcome}`, cure };
  }
  if (isUnsteady) return { tone: "warning", text: UNSTEADY };
  const text = `Keeps your promise of ${promise}, at ${utilization}.`;
  return isApproximate ? { tone: "warning", text: `Partly an estimate. ${text}` } : { tone: "good", text };
}
