import { Textarea, tokens } from "@fluentui/react-components";
import { type ReactNode, useRef, useState } from "react";
import { reportOf, testThisExcel } from "../../excel/self-test/run.ts";
import type { Watch } from "../../excel/watch.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { Hint, Row } from "../components/layout.tsx";

export default function TestPanel(): ReactNode {
  const action = useAction();
  const [report, setReport] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);

  const test = async (watch: Watch): Promise<ActionOutcome> => {
    setReport(undefined);
    const result = await testThisExcel(watch);
    setReport(reportOf(result));
    const { length } = result.findings;
    const failures = result.findings.filter(({ fault }) => fault).length;
    return failures === 0
      ? { intent: "success", text: `All ${length} checks passed.` }
      : { intent: "warning", text: `${failures} of ${length} checks failed. The report says which.` };
  };
  const copy = async (): Promise<ActionOutcome> => {
    try {
      await navigator.clipboard.writeText(report ?? "");
      return { intent: "success", text: "Copied the report." };
    } catch {
      // Excel on the web may keep a pane from the clipboard.
      box.current?.focus();
      box.current?.select();
      return { intent: "info", text: "The report is selected. Press Ctrl+C or ⌘C to copy it." };
    }
  };

  return (
    <>
      <Hint>
        Tries the functions, a chart and a named LAMBDA on a scratch sheet, and then deletes it, which clears
        Excel’s undo history. Your cells are not touched, and nothing is sent anywhere.
      </Hint>
      <Row>
        <ActionButton size="small" action={action} work={test}>
          Run the test
        </ActionButton>
        {report && (
          <ActionButton size="small" action={action} work={copy}>
            Copy report
          </ActionButton>
        )}
      </Row>
      <ActionStatus action={action} />
      {report && (
        <Textarea
          ref={box}
          aria-label="Report"
          readOnly
          value={report}
          textarea={{ style: { height: 300, maxHeight: "none", fontSize: tokens.fontSizeBase200 } }}
        />
      )}
    </>
  );
}
