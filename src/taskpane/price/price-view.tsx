import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";
import { isQuote } from "../../model/plan/inputs.ts";
import { JobResult, useJob } from "../background/use-job.tsx";
import { Dimmed, Sections, WIDE } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { useWorkspace } from "../workspace.ts";
import { Answer } from "./answer.tsx";
import { Charts } from "./charts.tsx";
import { Inputs } from "./inputs.tsx";
import { Outlook } from "./outlook.tsx";
import { SheetActions } from "./sheet-actions.tsx";

const useStyles = makeStyles({
  page: {
    display: "flex",
    flexDirection: "column",
    gap: "12px",
    [WIDE]: {
      display: "grid",
      gridTemplateColumns: "minmax(300px, 2fr) minmax(0, 3fr)",
      gridTemplateRows: "146px 1fr",
      gap: "12px 40px",
      alignItems: "start",
    },
  },
  // It stays under the tabs, so that the answer is in sight of whichever field is being changed.
  answer: {
    zIndex: 1,
    margin: "-12px -12px 0",
    padding: "8px 12px 6px",
    backgroundColor: tokens.colorNeutralBackground2,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "@media (min-height: 480px)": { position: "sticky", top: "41px" },
    "& *": { scrollMarginTop: "-190px" },
    [WIDE]: {
      gridArea: "1 / 2 / 3 / 3",
      top: "49px",
      margin: 0,
      padding: "12px 16px 2px",
      border: `1px solid ${tokens.colorNeutralStroke2}`,
      borderRadius: tokens.borderRadiusLarge,
    },
  },
  inputs: { gridArea: "1 / 1 / 3 / 2", marginBottom: "6px" },
  outlook: { gridArea: "2 / 2 / 3 / 3", outlineStyle: "none" },
  // A wide window has the quote beside its inputs.
  narrowOnly: { fontSize: tokens.fontSizeBase200, [WIDE]: { display: "none" } },
});

export default function PriceView(): ReactNode {
  const styles = useStyles();
  const { inputs, lastValidInputs } = useWorkspace();
  const assessed = useJob("assess", lastValidInputs);
  const charts = useJob("charts", assessed.isStale ? undefined : assessed.done?.result);
  const outlook = useRef<HTMLDivElement>(null);
  const showOutlook = (): void => {
    outlook.current?.scrollIntoView();
    outlook.current?.focus({ preventScroll: true });
  };
  return (
    <Sections>
      <div className={styles.page}>
        <div className={styles.answer}>
          <Answer saferPlan={assessed.isStale ? undefined : assessed.done?.result.saferPlan} />
        </div>
        <div className={styles.inputs}>
          <Inputs />
        </div>
        <div ref={outlook} tabIndex={-1} className={styles.outlook}>
          <Dimmed when={!inputs}>{lastValidInputs && <JobResult job={assessed} Content={Outlook} />}</Dimmed>
        </div>
      </div>
      <Dimmed when={!inputs}>
        {lastValidInputs && !assessed.failure && <JobResult job={charts} Content={Charts} />}
      </Dimmed>
      <SheetActions>
        {inputs && isQuote(inputs) && (
          <span className={styles.narrowOnly}>
            <TextButton onClick={showOutlook}>See the full quote</TextButton>
          </span>
        )}
      </SheetActions>
    </Sections>
  );
}
