import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircleFilled, ErrorCircleFilled, InfoFilled, WarningFilled } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { costingOf } from "../../assessment/negotiation.ts";
import type { Recommendation, RecommendedNoSale, RecommendedSale } from "../../assessment/recommendation.ts";
import { isFragile, type SaferPlan } from "../../assessment/risk.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent, NOTHING } from "../../format/numbers.ts";
import { hasPatience, isQuote, type Order, patienceOf } from "../../model/plan/inputs.ts";
import { floorPrice } from "../../model/plan/offer.ts";
import { offerOf } from "../../model/plan/outcome.ts";
import { promisesToNew } from "../../model/plan/requirements.ts";
import { orderOf } from "../../model/plan/rules.ts";
import { displayFloor, displayLost, figuresOf } from "../../report/plan/figures.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import type { ResultOf } from "../background/jobs.ts";
import { useJob } from "../background/use-job.tsx";
import { Dimmed, WIDE } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import type { TermValues } from "../form/change.ts";
import { useWorkspace } from "../workspace.ts";
import { Confirmation } from "./confirmation.tsx";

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
  main: { color: tokens.colorBrandForeground1 },
  loss: { color: tokens.colorStatusDangerForeground1 },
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
  aside: { flexShrink: 0, marginLeft: "auto" },
  icon: { flexShrink: 0, fontSize: "16px" },
});

const ICONS = {
  good: { Icon: CheckmarkCircleFilled, color: tokens.colorStatusSuccessForeground1 },
  estimate: { Icon: InfoFilled, color: tokens.colorNeutralForeground3 },
  warning: { Icon: WarningFilled, color: tokens.colorStatusWarningForeground3 },
  error: { Icon: ErrorCircleFilled, color: tokens.colorStatusDangerForeground1 },
};

interface Verdict {
  readonly tone: keyof typeof ICONS;
  readonly text: string;
  /** One click that mends it. */
  readonly cure?: { readonly label: string; readonly change: TermValues };
}

/** The main figures, and the one thing to know about them. While a field is wrong they are the last valid ones. */
export function Answer({ saferPlan }: { saferPlan: SaferPlan | undefined }): ReactNode {
  const styles = useStyles();
  const { errors, form, lastValidInputs, apply } = useWorkspace();
  const { done, failure, isStale } = useJob("decide", lastValidInputs);
  const error = Object.values(errors)[0] ?? failure;
  if (!done && !error) return <div className={styles.waiting} aria-busy />;
  const { tone, text, cure }: Verdict =
    done && !error
      ? verdictOn(done.result, saferPlan, form.caution !== "")
      : errors.policy
        ? NO_FORMULA
        : { tone: "error", text: error ?? "" };
  const { Icon, color } = ICONS[tone];
  return (
    <>
      <Dimmed when={isStale && !error}>
        <div role="status" aria-label="Answer">
          <Figures best={lastValidInputs && done?.result.best} isStale={error !== undefined} />
          <p className={styles.verdict}>
            <Icon className={styles.icon} style={{ color }} />
            <span className={cure || tone === "good" || tone === "estimate" ? undefined : styles.twoLines}>
              {text}{" "}
              {cure && (
                <TextButton disabled={isStale && !error} onClick={() => apply(cure.change)}>
                  {cure.label}
                </TextButton>
              )}
            </span>
            {!cure && Object.keys(errors).length > 0 && (
              <span className={styles.aside}>
                <TextButton onClick={focusWrongField}>Show</TextButton>
              </span>
            )}
          </p>
        </div>
      </Dimmed>
      <Confirmation decided={lastValidInputs && done} />
    </>
  );
}

/** The field at fault may be far down the form, or folded away. */
function focusWrongField(): void {
  const field = document.querySelector<HTMLElement>("[aria-invalid=true]");
  for (let fold = field?.closest("details"); fold; fold = fold.parentElement?.closest("details"))
    fold.open = true;
  field?.focus();
}

/** How many characters of figures a narrow pane holds at full size. */
const FULL_SIZE_CHARACTERS = 16;

function Figures({ best, isStale }: { best: Recommendation | undefined; isStale: boolean }): ReactNode {
  const styles = useStyles();
  const figureClass = (...extra: (string | false)[]): string =>
    mergeClasses(styles.figure, ...extra, isStale && styles.dimmed);
  const figures = best && (isQuote(best.inputs) ? floorFigures(best) : saleFigures(best));
  if (!figures) {
    const noSale = best && isQuote(best.inputs) ? "No staffing is enough" : "Nothing to sell";
    const headline = best?.status === "infeasible" ? "The promise cannot be kept" : noSale;
    return (
      <div className={styles.figures}>
        <p className={figureClass(styles.headline)}>{best ? headline : "Complete the inputs"}</p>
      </div>
    );
  }
  const fit = Math.min(
    1,
    FULL_SIZE_CHARACTERS / figures.map(([, figure]) => figure.padEnd(4)).join("").length,
  );
  return (
    <dl className={styles.figures} style={{ ["--fit" as string]: fit }}>
      {figures.map(([label, figure, unit, tone]) => (
        <div key={label}>
          <dt className={styles.caption}>{label}</dt>
          <dd className={figureClass(tone ? styles[tone] : false)}>{figure}</dd>
          <dd className={styles.caption}>{unit}</dd>
        </div>
      ))}
    </dl>
  );
}

type Figure = readonly [label: string, figure: string, unit: string, tone?: "main" | "loss" | undefined];

function saleFigures(best: Recommendation): Figure[] | undefined {
  if (best.status !== "sale") return undefined;
  const { inputs, addedServers, baseServers } = best;
  const { price, rate, profit } = figuresOf(best);
  const period = perTime(inputs.units);
  const priced = inputs.price === undefined ? "Price" : "Your price";
  const earned: Figure = ["Profit", profit, period, "main"];
  if (inputs.serverCost === undefined)
    return [[priced, price, "per customer"], ["New customers", rate, period], earned];
  // A fourth figure leaves room for short captions only.
  const staff: Figure = [
    "Servers",
    `+${formatNumber(addedServers)}`,
    `${formatNumber(baseServers + addedServers)} in all`,
  ];
  return [[priced, price, "each"], ["Admit", rate, period], staff, earned];
}

/** A quote that is refused for its money still has its servers and, if they have a cost, its floor. */
function floorFigures(best: Recommendation): Figure[] | undefined {
  const { price, units } = best.inputs;
  const [offer, floor] = [offerOf(best), costingOf(best.inputs, best)?.floor];
  if (!offer) return undefined;
  const { profit, addedServers, servers } = offer;
  return [
    floor === undefined
      ? ["Floor price", NOTHING, "not known yet"]
      : ["Floor price", displayFloor(floor, units), "per customer", "main"],
    ["Servers to add", formatNumber(addedServers), `${formatNumber(servers)} in all`],
    price === undefined || floor === undefined
      ? ["Profit", NOTHING, price === undefined ? "needs your price" : "not known yet"]
      : [
          `Profit at ${formatAmount(price, units)}`,
          formatAmount(profit, units),
          perTime(units),
          best.status === "sale" ? undefined : "loss",
        ],
  ];
}

const UNSTEADY = "Your log’s arrivals are not steady, so the promise may break at busy times.";

/** The only fault that the policy can have. */
const NO_FORMULA: Verdict = {
  tone: "error",
  text: "Pre-emption has no formula when customers give up.",
  cure: { label: "Do without pre-emption", change: { policy: "NP" } },
};

function verdictOn(
  { best, decision, isApproximate }: ResultOf<"decide">,
  safer: SaferPlan | undefined,
  isUnsteady: boolean,
): Verdict {
  if (best.status !== "sale") return verdictOnNoSale(best, decision.offer);
  const { inputs, baseServers } = best;
  if (isFragile(inputs, best)) {
    const outcome = !safer
      ? "A small error overloads the queue."
      : isQuote(inputs)
        ? `At ${formatPercent(safer.sale.utilization)} the floor is ${displayFloor(floorPrice(safer.sale), inputs.units)}.`
        : `At ${formatPercent(safer.sale.utilization)} you keep ${formatAmount(safer.sale.profit, inputs.units)}.`;
    const cure = safer && { label: "Use the safer plan", change: safer.change };
    return {
      tone: "warning",
      text: `Fragile at ${figuresOf(best).utilization} utilization. ${outcome}`,
      cure,
    };
  }
  if (baseServers > inputs.servers) {
    const text = `Current customers alone need ${countOfServers(baseServers)}. These figures start from that many.`;
    return { tone: "warning", text };
  }
  if (isUnsteady) return { tone: "warning", text: UNSTEADY };
  const text = describeKept(best);
  return isApproximate ? { tone: "estimate", text: `An estimate. ${text}` } : { tone: "good", text };
}

function verdictOnNoSale({ inputs, obstacle }: RecommendedNoSale, reason: string): Verdict {
  if (obstacle.cause === "floor")
    return { tone: "error", text: "Your price is under the floor. Ask for more, or negotiate their terms." };
  if (obstacle.cause === "servers" && obstacle.offer)
    return {
      tone: "warning",
      text: "This volume needs more servers. Give the cost per server to get a floor price.",
    };
  if (obstacle.cause !== "infeasible") return { tone: "warning", text: reason };
  const servers = obstacle.fewestServers;
  const margin = inputs.margin > 0 ? " with your safety margin" : ", even with nobody new";
  const lost =
    inputs.maxAbandon && hasPatience(inputs) ? ` and lose at most ${formatPercent(inputs.maxAbandon)}` : "";
  const text = `${countOfServers(inputs.servers)} cannot give ${describePromise(inputs)}${lost}${margin}.`;
  const cure = servers ? { label: `Use ${countOfServers(servers)}`, change: { servers } } : undefined;
  return { tone: "error", text, cure };
}

const WHO_GOES_FIRST: Record<Order, string> = {
  "current first": "Current customers go first",
  "in order": "All go in order of arrival",
  "new first": "New customers go first",
};

/** The promise, who gives up and the rule, in two lines of a narrow pane. */
function describeKept(sale: RecommendedSale): string {
  const { inputs, abandoned, todayAbandon, advice } = sale;
  const hasNewPromise = promisesToNew({ ...inputs, price: undefined }).length > 0;
  const order = orderOf(advice.beta);
  const rule = order ? WHO_GOES_FIRST[order] : "Priority grows with waiting";
  const whose = hasNewPromise ? " of yours" : "";
  const service =
    patienceOf(inputs, "primary") < Infinity
      ? `and ${displayLost(abandoned.primary)}${whose} give up (${displayLost(todayAbandon)} today)`
      : `at ${figuresOf(sale).utilization} utilization`;
  const kept = hasNewPromise ? "both promises" : describePromise(inputs);
  return `Keeps ${kept}, ${service}. ${rule}${sale.interruptions > 0 ? ", with pre-emption" : ""}.`;
}
