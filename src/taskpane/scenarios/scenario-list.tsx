import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import { profitOf } from "../../model/plan/outcome.ts";
import { describeChanges } from "../../sheets/scenario-book/changes.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { rankings } from "../../sheets/scenario-book/ranking.ts";
import { Hint } from "../components/layout.tsx";
import { ScenarioResult } from "./scenario-result.tsx";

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
});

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
  const groups = useMemo(() => rankings(scenarios), [scenarios]);
  return groups.map(({ unit, entries }, group) => (
    <div key={unit}>
      <Hint>
        {group === 0 ? "Ranked by profit" : "Ranked apart, by profit"}{" "}
        {unit.startsWith("per ") ? unit : `in ${unit}`}.
      </Hint>
      <ol className={styles.list} aria-label={groups.length > 1 ? `Scenarios, ${unit}` : "Scenarios"}>
        {entries.map(({ scenario, index, plan }) => (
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
            <ScenarioResult
              contract={scenario.contract}
              plan={plan}
              most={profitOf(entries[0]?.plan ?? plan)}
            />
          </li>
        ))}
      </ol>
    </div>
  ));
}
