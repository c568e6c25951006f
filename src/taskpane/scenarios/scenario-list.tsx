import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactNode, useMemo } from "react";
import { POLICIES } from "../../model/scenario.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { ranked } from "../../sheets/scenario-book/ranking.ts";
import { Figure } from "../components/figure.tsx";
import { Hint } from "../components/layout.tsx";
import { colourOf } from "../components/plot-options.ts";
import { useWorkspace } from "../workspace.ts";

const useStyles = makeStyles({
  list: { listStyle: "none", margin: 0, padding: 0 },
  item: { padding: "8px 0", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  heading: { display: "flex", alignItems: "start", gap: "4px" },
  name: { flexGrow: 1, paddingTop: "2px", fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  button: { minWidth: "auto", flexShrink: 0 },
  bars: {
    display: "grid",
    gridTemplateColumns: "22px minmax(0, 1fr) minmax(56px, auto)",
    alignItems: "center",
    columnGap: "6px",
    paddingTop: "4px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
  },
  bar: { height: "8px", forcedColorAdjust: "none" },
  figure: { textAlign: "right" },
});

const TONES = { PR: "blue", NP: "orange" } as const;

interface ScenarioListProps<Entry> {
  readonly scenarios: readonly Entry[];
  readonly onLoad: (scenario: Entry) => void;
  readonly onRemove?: (scenario: Entry) => void;
}

/** The scenarios from the highest revenue down, each with a bar for either policy. */
export function ScenarioList<Entry extends NamedScenario>({
  scenarios,
  onLoad,
  onRemove,
}: ScenarioListProps<Entry>): ReactNode {
  const styles = useStyles();
  const { isDark } = useWorkspace();
  const order = useMemo(() => ranked(scenarios), [scenarios]);
  const longest = order[0]?.best || 1;
  return (
    <>
      <Hint>Ranked by revenue per time unit, with pre-emption (PR) and without (NP).</Hint>
      <ol className={styles.list} aria-label="Scenarios">
        {order.map(({ scenario, index, revenue }) => (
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
            <div className={styles.bars}>
              {POLICIES.map((policy) => (
                <Fragment key={policy}>
                  <span>{policy}</span>
                  <span
                    className={styles.bar}
                    style={{
                      width: `${(100 * (Number(revenue[policy]) || 0)) / longest}%`,
                      backgroundColor: colourOf(TONES[policy], isDark),
                    }}
                  />
                  <span className={styles.figure}>
                    <Figure of={QUANTITIES.revenue} value={revenue[policy]} />
                  </span>
                </Fragment>
              ))}
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}
