import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import type { Recommendation } from "../../assessment/recommendation.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { floorPrice } from "../../model/plan/offer.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { describeDecision } from "../../report/plan/decision.ts";
import { displayFloor, figuresOf } from "../../report/plan/figures.ts";
import { describePromise, POLICY_NAMES } from "../../report/plan/inputs.ts";
import { displayResult, RESULTS } from "../../report/plan/results.ts";
import { contrasts, describeChanges } from "../../sheets/scenario-book/changes.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { type Ranked, type Ranking, rankings } from "../../sheets/scenario-book/ranking.ts";
import { Hint, Paragraph } from "../components/layout.tsx";
import { inControlWords } from "../form/fields.ts";

const useStyles = makeStyles({
  list: { listStyle: "none", margin: "4px 0 0", padding: 0 },
  item: {
    display: "grid",
    gap: "3px",
    padding: "8px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  heading: { display: "flex", alignItems: "start", gap: "4px" },
  name: { flexGrow: 1, paddingTop: "2px", fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  button: { minWidth: "auto", flexShrink: 0 },
  changes: {
    margin: 0,
    paddingLeft: "6px",
    borderLeft: `3px solid ${tokens.colorPaletteMarigoldBorderActive}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  figures: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    columnGap: "12px",
    fontVariantNumeric: "tabular-nums",
  },
  bar: {
    height: "6px",
    minWidth: "2px",
    backgroundColor: tokens.colorCompoundBrandBackground,
    forcedColorAdjust: "none",
  },
});

interface Described<Entry> {
  readonly unit: string;
  readonly isByFloor: boolean;
  readonly entries: readonly (Ranked<Entry> & { readonly line: string })[];
  readonly notes: readonly string[];
}

/** Gives each entry a line on what sets it apart. An approximation is a note under the list, however many rest on it. */
function described<Entry extends NamedScenario>({ entries, ...ranking }: Ranking<Entry>): Described<Entry> {
  const contrast = contrasts(
    entries.map(({ scenario }) => scenario.inputs),
    ["policy", "Sp", "level"],
  );
  const notes: string[] = [];
  const withLines = entries.map((entry) => {
    const { inputs } = entry.scenario;
    const parts = [POLICY_NAMES[inputs.policy], `promising ${describePromise(inputs)}`, ...contrast(inputs)];
    const marks = describeDecision(entry.plan).caveats.map(
      (note) => ` See note ${notes.indexOf(note) + 1 || notes.push(note)}.`,
    );
    return { ...entry, line: `${parts.join(", ")}.${marks.join("")}` };
  });
  return { ...ranking, entries: withLines, notes };
}

interface ScenarioListProps<Entry> {
  readonly scenarios: readonly Entry[];
  readonly onLoad: (scenario: Entry) => void;
  readonly onRemove?: (scenario: Entry) => void;
}

/** The scenarios from the highest profit down, in a list of their own for each unit. */
export function ScenarioList<Entry extends NamedScenario>({
  scenarios,
  onLoad,
  onRemove,
}: ScenarioListProps<Entry>): ReactNode {
  const styles = useStyles();
  const groups = useMemo(() => rankings(scenarios).map(described), [scenarios]);
  return groups.map(({ unit, isByFloor, entries, notes }, group) => (
    <div key={unit}>
      <Hint>
        {group === 0 ? "Ranked by" : "Ranked apart, by"}{" "}
        {isByFloor
          ? "floor price, the lowest first"
          : `profit ${unit.startsWith("per ") ? unit : `in ${unit}`}`}
        .
      </Hint>
      <ol className={styles.list} aria-label={groups.length > 1 ? `Scenarios, ${unit}` : "Scenarios"}>
        {entries.map(({ scenario, index, plan, line }) => (
          <li key={index} className={styles.item}>
            <div className={styles.heading}>
              <span className={styles.name}>{scenario.name}</span>
              <Button
                size="small"
                className={styles.button}
                aria-label={`Load ${scenario.name}`}
                onClick={() => onLoad(scenario)}
              >
                Load
              </Button>
              {onRemove && (
                <Button
                  size="small"
                  appearance="subtle"
                  className={styles.button}
                  aria-label={`Remove ${scenario.name}`}
                  onClick={() => onRemove(scenario)}
                >
                  Remove
                </Button>
              )}
            </div>
            {scenario.note && <Hint>{scenario.note}</Hint>}
            {scenario.original && <p className={styles.changes}>{describeChanges(scenario)}</p>}
            <ScenarioResult plan={plan} isByFloor={isByFloor} most={profitOf(entries[0]?.plan ?? plan)} />
            <Hint>{line}</Hint>
          </li>
        ))}
      </ol>
      {notes.map((note, index) => (
        <Hint key={note}>
          <b>Note {index + 1}.</b> {inControlWords(note)}
        </Hint>
      ))}
    </div>
  ));
}

/** The price as the Price view advises it and the profit, a quote's floor, or why nothing sells. The longest bar stands for `most`. */
function ScenarioResult({
  plan,
  isByFloor,
  most,
}: {
  plan: Recommendation;
  isByFloor: boolean;
  most: number;
}): ReactNode {
  const styles = useStyles();
  const { offer, staff, losses } = describeDecision(plan);
  if (plan.status !== "sale") return <Paragraph>{inControlWords(offer)}</Paragraph>;
  const { units } = plan.inputs;
  const figures = [
    !isByFloor && ["Price", figuresOf(plan).price],
    isQuote(plan.inputs) && ["Floor", displayFloor(floorPrice(plan), units)],
    !isByFloor && ["Profit", displayResult(RESULTS.profit, plan.profit, units)],
  ].filter((figure) => figure !== false);
  return (
    <>
      <div className={styles.figures}>
        {figures.map(([label, figure]) => (
          <span key={label}>
            {label} <b>{figure}</b>
          </span>
        ))}
      </div>
      {!isByFloor && (
        <div className={styles.bar} style={{ width: `${(100 * plan.profit) / (most || 1)}%` }} />
      )}
      {(staff || losses) && <Hint>{`${staff} ${losses}`.trim()}</Hint>}
    </>
  );
}

const MOST_LISTED = 5;

/** The rows of a book that cannot be loaded, in one message. */
export function describeProblems(problems: readonly string[]): string {
  const more = problems.length > MOST_LISTED ? ` And ${problems.length - MOST_LISTED} more.` : "";
  return `Left out until corrected in the sheet: ${problems.slice(0, MOST_LISTED).join(" ")}${more}`;
}
